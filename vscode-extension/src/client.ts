/** The language client, changed in one way: a server that cannot start costs one clear error, not five tries. */
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { workspace, type LogOutputChannel } from "vscode";
import { CloseAction, LanguageClient, type ErrorHandler, type Executable } from "vscode-languageclient/node";

export const DOCUMENTS = ["file", "untitled"].flatMap((scheme) => [
  { scheme, language: "bunkei" },
  { scheme, language: "bunkei-table" },
  { scheme, pattern: "**/*.postgen.xml" },
  { scheme, pattern: "**/bunkei.toml" },
]);

/** Resolves to the last line, which in a Python traceback is the cause. */
async function copyToLog(input: Readable, log: LogOutputChannel): Promise<string> {
  let last = "";
  for await (const line of createInterface({ input })) {
    log.info(line);
    last = line.trim() || last;
  }
  return last;
}

export class Client extends LanguageClient {
  private launched = false;
  private lastOutput: Promise<string> | undefined;

  constructor(
    private readonly server: Executable,
    log: LogOutputChannel,
  ) {
    const toLog = (input: Readable) => void (this.lastOutput = copyToLog(input, log));
    super("bunkei", "Bunkei", server, {
      documentSelector: DOCUMENTS,
      // Pushed diagnostics come in stages, the quick ones first, and stay when a tab is closed.
      initializationOptions: () => ({ ...workspace.getConfiguration().get<object>("bunkei"), pullDiagnostics: false }),
      synchronize: { configurationSection: "bunkei" },
      outputChannel: log,
      stdioOptions: { stdout: toLog, stderr: toLog },
      initializationFailedHandler: () => false,
    });
  }

  /** Start for the first time. Rejects with a message for the user. */
  async launch(): Promise<void> {
    try {
      await this.start();
    } catch (cause) {
      // The connection can close before the output is read, and a server that refuses may never end it.
      const output = await Promise.race([this.lastOutput, setTimeout(2000, "")]);
      const reason = output ? `: ${output}` : ".";
      throw new Error(`${this.server.command} did not start as a language server${reason}`, { cause });
    }
    this.launched = true;
  }

  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const usual = super.createDefaultErrorHandler(maxRestartCount);
    return {
      error: (...fault) => usual.error(...fault),
      closed: () => (this.launched ? usual.closed() : { action: CloseAction.DoNotRestart }),
    };
  }

  override error(message: string, data?: unknown, notify: boolean | "force" = true): void {
    super.error(message, data, this.launched && notify);
  }
}
