/** Find and run programs in such a way that an untrusted workspace has no say in which. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import { createInterface } from "node:readline";
import which from "which";

export interface Surroundings {
  /** The workspace's folders. Relative settings and `${workspaceFolder}` refer to the first. */
  folders: string[];
  trusted: boolean;
  /** The extension's own folder. Programs run here, since launchers such as pyenv obey files in the current folder. */
  storage: string;
  env: NodeJS.ProcessEnv;
}

export interface Command {
  command: string;
  args: string[];
}

export interface RunOptions {
  signal?: AbortSignal;
  onLine?: (line: string) => void;
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

function real(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

function isForbidden(file: string, { trusted, folders }: Surroundings): boolean {
  return !trusted && folders.some((folder) => isInside(folder, file) || isInside(real(folder), real(file)));
}

function safeEntries(variable: string, around: Surroundings): string[] {
  // Windows spells it Path.
  const value = Object.entries(around.env).find(([name]) => name.toUpperCase() === variable)?.[1] ?? "";
  return value.split(path.delimiter).filter((entry) => path.isAbsolute(entry) && !isForbidden(entry, around));
}

/** Where, and with which environment, every program runs. */
export function spawnOptions(around: Surroundings): { cwd: string; env: NodeJS.ProcessEnv } {
  const env: NodeJS.ProcessEnv = { ...around.env, PYTHONIOENCODING: "utf-8" };
  for (const name of Object.keys(env)) {
    const variable = name.toUpperCase();
    if (variable === "PATH" || variable === "PYTHONPATH")
      env[name] = safeEntries(variable, around).join(path.delimiter);
  }
  return { cwd: around.storage, env };
}

/** Every program of this name on PATH, then where pipx and uv install, which a desktop's PATH often lacks. */
export async function onPath(name: string, around: Surroundings): Promise<string[]> {
  const folders = new Set([...safeEntries("PATH", around), path.join(homedir(), ".local", "bin")]);
  // Given a bare name, `which` would try the current folder first on Windows.
  const found = await Promise.all([...folders].map((folder) => which(path.join(folder, name), { nothrow: true })));
  return found.filter((file): file is string => file !== null && !isForbidden(file, around));
}

export function expand(value: string, folder = homedir()): string {
  return value.replace(/^~(?=$|[\\/])/, () => homedir()).replaceAll("${workspaceFolder}", () => folder);
}

/** The program that a setting names. Rejects with a message for the user. */
export async function configured(setting: string, value: string, around: Surroundings): Promise<string> {
  const folder = around.folders[0] ?? homedir();
  const expanded = expand(value, folder);
  const bareName = path.basename(expanded) === expanded;
  const wanted = bareName ? expanded : path.resolve(folder, expanded);
  const found = bareName ? (await onPath(wanted, around))[0] : await which(wanted, { nothrow: true });
  if (!found) {
    const fault = bareName ? "is not on PATH" : "is missing or is not a program";
    throw new Error(`${wanted} ${fault}. Correct or clear the setting ${setting}.`);
  }
  if (isForbidden(found, around)) {
    throw new Error(`${found} is inside this workspace, which is not trusted. Trust it, or change ${setting}.`);
  }
  return found;
}

/** Resolves to the lines of standard output. Rejects with the program's own words, once it has ended. */
export async function run(program: Command, around: Surroundings, options: RunOptions = {}): Promise<string[]> {
  const { signal, onLine } = options;
  signal?.throwIfAborted();
  const child = spawn(program.command, program.args, {
    ...spawnOptions(around),
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true,
  });
  const stop = () => child.kill();
  signal?.addEventListener("abort", stop);
  const [output = [], errors = []] = [child.stdout, child.stderr].map((input) => {
    const lines: string[] = [];
    createInterface({ input }).on("line", (line) => {
      if (!line.trim()) return;
      lines.push(line.trim());
      onLine?.(line);
    });
    return lines;
  });
  // A killed program's own children may keep its output open.
  child.once("exit", () => signal?.aborted && [child.stdout, child.stderr].forEach((stream) => stream.destroy()));
  await once(child, "close").finally(() => signal?.removeEventListener("abort", stop));
  signal?.throwIfAborted();
  if (child.exitCode === 0) return output;
  const cause = errors.findLast((line) => /^error\b/i.test(line)) ?? errors.at(-1) ?? output.at(-1);
  throw new Error(cause ?? `${program.command} ended with ${child.signalCode ?? `status ${child.exitCode}`}.`);
}
