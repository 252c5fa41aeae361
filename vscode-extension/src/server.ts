/** The life of the language server. Every language feature comes from it through standard LSP. */
import * as vscode from "vscode";
import { Client } from "./client";
import { locateServer } from "./locate";
import type { Server } from "./server-api";

export class ManagedServer implements Server {
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  private current: Client | undefined;
  // Starts and stops take turns, so that quick changes of a setting never leave two servers running.
  private turn = Promise.resolve();

  constructor(private readonly log: vscode.LogOutputChannel) {}

  get client(): Client | undefined {
    return this.current?.isRunning() ? this.current : undefined;
  }

  restart(): Promise<void> {
    this.turn = this.stop()
      .then(() => this.start())
      .catch((error: unknown) => void this.report(error));
    return this.turn;
  }

  stop(): Promise<void> {
    this.turn = this.turn.then(async () => {
      const client = this.current;
      this.current = undefined;
      // A server that has crashed cannot be stopped, and need not be.
      await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
    });
    return this.turn;
  }

  private async start(): Promise<void> {
    const settings = vscode.workspace.getConfiguration("bunkei");
    const server = await locateServer({
      path: settings.get("path", "").trim(),
      python: settings.get("python", "").trim(),
      folder: vscode.workspace.workspaceFolders?.[0]?.uri.fsPath,
    });
    this.log.info(`Starting ${server.command} ${server.args.join(" ")}`);
    this.current = new Client(server, this.log);
    await this.current.launch();
    this.started.fire();
  }

  private async report(error: unknown): Promise<void> {
    const message = error instanceof Error ? error.message : String(error);
    this.log.error(message);
    const actions = {
      "Open Settings": () => vscode.commands.executeCommand("workbench.action.openSettings", "bunkei.p"),
      "Try Again": () => this.restart(),
      "Show Log": () => this.log.show(),
    };
    const labels = Object.keys(actions) as (keyof typeof actions)[];
    const choice = await vscode.window.showErrorMessage(message, ...labels);
    if (choice) await actions[choice]();
  }
}
