/** Decide which program is the language server, and say what to do when there is none. */
import { execFile } from "node:child_process";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import which from "which";

export interface Settings {
  path: string;
  python: string;
  /** What relative paths and `${workspaceFolder}` refer to. */
  folder: string | undefined;
}

export interface Command {
  command: string;
  args: string[];
}

const SERVE = ["lsp", "--stdio"];

// Runs on any Python. The current folder leaves the path first: a folder named bunkei is not the package.
const PROBE = `
import sys
sys.path = [entry for entry in sys.path if entry]
if sys.version_info < (3, 11):
    print("old %d.%d" % sys.version_info[:2])
else:
    import importlib.util
    print("ready" if importlib.util.find_spec("bunkei") else "absent")
`;

/** Rejects with a message for the user. */
export async function locateServer(settings: Settings): Promise<Command> {
  if (settings.path) {
    return { command: await program("bunkei.path", settings.path, settings.folder), args: SERVE };
  }
  if (settings.python) {
    const python = await program("bunkei.python", settings.python, settings.folder);
    await checkPython(python);
    // -P keeps the workspace's own Python files from being imported.
    return { command: python, args: ["-P", "-m", "bunkei", ...SERVE] };
  }
  const command = await which("bunkei", { nothrow: true });
  if (!command) {
    throw new Error(
      "The bunkei program is not on PATH. Install Bunkei's Python package, then set bunkei.path to the program " +
        "or bunkei.python to the interpreter that has it.",
    );
  }
  return { command, args: SERVE };
}

async function program(setting: string, value: string, folder = homedir()): Promise<string> {
  const expanded = value.replace(/^~(?=$|[\\/])/, () => homedir()).replaceAll("${workspaceFolder}", () => folder);
  const bareName = path.basename(expanded) === expanded;
  const wanted = bareName ? expanded : path.resolve(folder, expanded);
  const found = await which(wanted, { nothrow: true });
  if (!found) {
    const fault = bareName ? "is not on PATH" : "is missing or is not a program";
    throw new Error(`${wanted} ${fault}. Correct or clear the setting ${setting}.`);
  }
  return found;
}

async function checkPython(python: string): Promise<void> {
  const answer = await promisify(execFile)(python, ["-c", PROBE], { timeout: 30_000 }).then(
    ({ stdout }) => stdout.trim().split("\n").at(-1) ?? "",
    () => "",
  );
  if (answer === "ready") return;
  if (answer === "absent") {
    throw new Error(`Bunkei is not installed for ${python}. Install it there with pip, or change bunkei.python.`);
  }
  if (answer.startsWith("old ")) {
    throw new Error(`${python} is Python ${answer.slice(4)}. Set bunkei.python to Python 3.11 or later.`);
  }
  throw new Error(`${python} does not run as Python. Set bunkei.python to an interpreter, 3.11 or later.`);
}
