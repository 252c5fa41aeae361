/** Find a Python that is new enough, and say what is wrong with one that is not. */
import { onPath, run, type Surroundings } from "./programs";

export interface Python {
  program: string;
  hasBunkei: boolean;
}

// Runs on any Python, so that an old one can say how old it is.
const PROBE = `
import sys
sys.path = [entry for entry in sys.path if entry]
if sys.version_info < (3, 11):
    print("old %d.%d" % sys.version_info[:2])
else:
    import importlib.util
    print("ready" if importlib.util.find_spec("bunkei") else "absent")
`;

const NAMES = ["python3", "python", "py", "python3.14", "python3.13", "python3.12", "python3.11"];

/** `version` is that of a Python that is too old, and is missing if the program is no Python. */
async function probe(program: string, around: Surroundings): Promise<Python | { version?: string }> {
  const answer = await run({ command: program, args: ["-c", PROBE] }, around, { signal: AbortSignal.timeout(30_000) })
    .then((lines) => lines.at(-1) ?? "")
    .catch(() => "");
  if (answer === "ready" || answer === "absent") return { program, hasBunkei: answer === "ready" };
  return { version: /^old (\S+)$/.exec(answer)?.[1] };
}

/** Rejects with a message for the user. */
export async function checkPython(program: string, around: Surroundings): Promise<Python> {
  const found = await probe(program, around);
  if ("program" in found) return found;
  if (found.version)
    throw new Error(`${program} is Python ${found.version}. Set bunkei.python to Python 3.11 or later.`);
  throw new Error(`${program} does not run as Python. Set bunkei.python to an interpreter, 3.11 or later.`);
}

/** Rejects with a message for the user. */
export async function findPython(around: Surroundings): Promise<Python> {
  let old = "";
  for (const name of NAMES) {
    for (const program of await onPath(name, around)) {
      const found = await probe(program, around);
      if ("program" in found) return found;
      if (found.version) old ||= `${program} is Python ${found.version}`;
    }
  }
  throw new Error(
    `Bunkei needs Python 3.11 or later, and ${old || "there is no Python on PATH"}. ` +
      "Install one, or name yours in the setting bunkei.python.",
  );
}
