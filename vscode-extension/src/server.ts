/** The life of the language server. Every language feature comes from it through standard LSP. */
import * as vscode from "vscode";
import { Client } from "./client";
import { locateServer } from "./locate";

export class Server {
  private client: Client | undefined;
  // Starts and stops take turns, so that quick changes of a setting never leave two servers running.
  private turn = Promise.resolve();

  constructor(private readonly log: vscode.LogOutputChannel) {}

  restart(): Promise<void> {
    this.turn = this.stop()
      .then(() => this.start())
      .catch((error: unknown) => void this.report(error));
    return this.turn;
  }

  stop(): Promise<void> {
    this.turn = this.turn.then(async () => {
      const client = this.client;
      this.client = undefined;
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
    this.client = new Client(server, this.log);
    await this.client.launch();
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
