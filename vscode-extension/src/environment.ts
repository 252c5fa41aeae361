/**
 * The private Python environment, made from the wheel that the extension carries.
 *
 * Each try has a folder of its own, which counts only once it holds the wheel's digest. So neither a second window nor
 * an interrupted try spoils it, and a new wheel is noticed even under the same version number.
 */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { run, type RunOptions, type Surroundings } from "./programs";

const PREFIX = "python-";
const STAMP = "bunkei-wheel.sha256";
const WEEK = 7 * 24 * 3600 * 1000;

const pythonIn = (folder: string) =>
  path.join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
const digestOf = async (file: string) =>
  createHash("sha256")
    .update(await fs.readFile(file))
    .digest("hex");

async function wheelIn(folder: string): Promise<string> {
  const name = (await fs.readdir(folder)).find((name) => name.endsWith(".whl"));
  if (!name) throw new Error("This build of the extension carries no Bunkei package. Build it with: make vsix");
  return path.join(folder, name);
}

async function environments(storage: string): Promise<{ folder: string; digest: string }[]> {
  const folders = (await fs.readdir(storage)).filter((name) => name.startsWith(PREFIX));
  return Promise.all(
    folders.map(async (name) => {
      const folder = path.join(storage, name);
      return { folder, digest: await fs.readFile(path.join(folder, STAMP), "utf8").catch(() => "") };
    }),
  );
}

/** `outdated` means that one was set up, but from another wheel or with a Python that has since gone. */
export async function findEnvironment(
  storage: string,
  wheels: string,
): Promise<{ python?: string; outdated: boolean }> {
  const whole = (await environments(storage)).filter(({ digest }) => digest);
  if (!whole.length) return { outdated: false };
  const wanted = await digestOf(await wheelIn(wheels));
  const current = whole.find(({ folder, digest }) => digest === wanted && existsSync(pythonIn(folder)));
  return current ? { python: pythonIn(current.folder), outdated: false } : { outdated: true };
}

/** Leaves nothing behind if it fails or is cancelled. */
export async function createEnvironment(
  base: string,
  wheels: string,
  around: Surroundings,
  options: RunOptions,
): Promise<void> {
  const wheel = await wheelIn(wheels);
  const digest = await digestOf(wheel);
  const folder = await fs.mkdtemp(path.join(around.storage, PREFIX));
  const python = (command: string, ...args: string[]) => run({ command, args: ["-I", "-m", ...args] }, around, options);
  const has = (module: string) => python(base, module, "--version").then(Boolean, () => false);
  try {
    const install = [
      "install",
      "--no-input",
      "--disable-pip-version-check",
      "--progress-bar=off",
      "--prefer-binary",
      wheel,
    ];
    if (await has("ensurepip")) {
      await python(base, "venv", folder);
      await python(pythonIn(folder), "pip", ...install);
    } else if (await has("pip")) {
      // Debian and Ubuntu ship ensurepip apart from Python. A system pip can stand in for it.
      await python(base, "venv", "--without-pip", folder);
      await python(base, "pip", "--python", pythonIn(folder), ...install);
    } else {
      throw new Error(`${base} has neither venv nor pip. On Debian or Ubuntu: sudo apt install python3-venv`);
    }
    await python(pythonIn(folder), "bunkei", "--version");
    await fs.writeFile(path.join(folder, STAMP), digest);
  } catch (error) {
    await remove(folder);
    throw error;
  }
  for (const other of await environments(around.storage)) {
    // One without a digest may be another window's, still being made.
    const changed = await fs.stat(other.folder).then(({ mtimeMs }) => mtimeMs, Date.now);
    const useless = other.digest
      ? other.digest !== digest || !existsSync(pythonIn(other.folder))
      : Date.now() - changed > WEEK;
    if (useless) await remove(other.folder);
  }
}

/** Windows refuses while a server still runs from the folder; the next upgrade tries again. */
function remove(folder: string): Promise<void> {
  return fs.rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}
