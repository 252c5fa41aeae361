import * as path from "node:path";

export const ROOT = path.resolve(__dirname, "../../..");
export const VSIX = path.join(ROOT, "build/bunkei.vsix");
/** Pictures are slow to draw, so they are taken only when SCREENSHOTS is set. */
export const SCREENSHOTS = process.env.SCREENSHOTS ? path.join(ROOT, "build/screenshots") : undefined;
export const BUNKEI = path.join(ROOT, ".venv/bin/bunkei");
export const PYTHON = path.join(ROOT, ".venv/bin/python");
