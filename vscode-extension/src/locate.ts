/** Decide which program is Bunkei: the configured one, else an installed one, else the private environment's. */
import { findEnvironment } from "./environment";
import { configured, onPath, type Command, type Surroundings } from "./programs";
import { checkPython } from "./python";

export interface Settings {
  path: string;
  python: string;
}

/** There is none, and a private environment would mend that. */
export interface Missing {
  /** The configured Python, to make it with. */
  python?: string;
  /** The user has agreed to one before. */
  outdated: boolean;
}

/** Rejects with a message for the user. `wheels` is the folder of the extension's wheel. */
export async function locate(settings: Settings, around: Surroundings, wheels: string): Promise<Command | Missing> {
  let python: string | undefined;
  if (settings.path) return { command: await configured("bunkei.path", settings.path, around), args: [] };
  if (settings.python) {
    python = await configured("bunkei.python", settings.python, around);
    // -P keeps the current folder's Python files from being imported.
    if ((await checkPython(python, around)).hasBunkei) return { command: python, args: ["-P", "-m", "bunkei"] };
  } else {
    const [command] = await onPath("bunkei", around);
    if (command) return { command, args: [] };
  }
  const own = await findEnvironment(around.storage, wheels);
  return own.python ? { command: own.python, args: ["-I", "-m", "bunkei"] } : { python, outdated: own.outdated };
}
