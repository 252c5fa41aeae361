/** This window's view of where Bunkei is installed, and the setting up of a private copy. */
import { mkdirSync } from "node:fs";
import * as vscode from "vscode";
import { createEnvironment } from "./environment";
import { locate, type Missing } from "./locate";
import type { Command, Surroundings } from "./programs";
import { findPython } from "./python";

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** What to show of a line of pip's output. */
function stepOf(line: string): string | undefined {
  const name = /^Collecting ([\w.-]+)/.exec(line)?.[1];
  if (name) return `fetching ${name}…`;
  return line.startsWith("Installing collected") ? "installing…" : undefined;
}

export class Installation {
  private readonly wheels: string;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.wheels = context.asAbsolutePath("dist");
  }

  surroundings(): Surroundings {
    const storage = this.context.globalStorageUri.fsPath;
    mkdirSync(storage, { recursive: true });
    const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
    return { folders, trusted: vscode.workspace.isTrusted, storage, env: process.env };
  }

  /** In an untrusted workspace VS Code withholds the workspace's own values, as package.json asks. */
  locate(): Promise<Command | Missing> {
    const settings = vscode.workspace.getConfiguration("bunkei");
    const text = (name: string) => {
      const value = settings.get(name);
      return typeof value === "string" ? value.trim() : "";
    };
    return locate({ path: text("path"), python: text("python") }, this.surroundings(), this.wheels);
  }

  /** Resolves to false if the user cancels. Rejects with a message for the user. */
  async setUp(missing: Missing): Promise<boolean> {
    const title = missing.outdated ? "Updating Bunkei" : "Setting up Bunkei";
    const look = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    return vscode.window.withProgress(look, async (progress, token) => {
      const abort = new AbortController();
      token.onCancellationRequested(() => abort.abort());
      const onLine = (line: string) => {
        this.log.info(line);
        const message = stepOf(line);
        if (message) progress.report({ message });
      };
      progress.report({ message: "creating a Python environment…" });
      const around = this.surroundings();
      const python = missing.python ?? (await findPython(around)).program;
      this.log.info(`${title} in ${around.storage}, with ${python}`);
      try {
        await createEnvironment(python, this.wheels, around, { signal: abort.signal, onLine });
        return true;
      } catch (cause) {
        if (abort.signal.aborted) return false;
        const reason = messageOf(cause)
          .replace(/^error: */i, "")
          .replace(/\.?$/, ".");
        const offline = /No matching distribution|connection/i.test(reason);
        const advice = offline ? " Check the network connection and pip's proxy and index settings." : "";
        throw new Error(`${title} failed: ${reason}${advice}`, { cause });
      }
    });
  }
}
