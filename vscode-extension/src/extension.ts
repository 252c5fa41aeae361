import * as vscode from "vscode";
import { showLocations } from "./locations";
import { ManagedServer } from "./server";
import { registerViews } from "./views";

let running: ManagedServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Bunkei", { log: true });
  const server = (running = new ManagedServer(log));
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("bunkei.restart", () => server.restart()),
    vscode.commands.registerCommand("bunkei.showLog", () => log.show()),
    vscode.commands.registerCommand("bunkei.showLocations", showLocations),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (["bunkei.path", "bunkei.python"].some((name) => change.affectsConfiguration(name))) void server.restart();
    }),
  );
  registerViews(context, server);
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
