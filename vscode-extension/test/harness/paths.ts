import * as path from "node:path";

export const ROOT = path.resolve(__dirname, "../../..");
export const VSIX = path.join(ROOT, "build/bunkei.vsix");
export const SCREENSHOTS = path.join(ROOT, "build/screenshots");
export const BUNKEI = path.join(ROOT, ".venv/bin/bunkei");
export const PYTHON = path.join(ROOT, ".venv/bin/python");
