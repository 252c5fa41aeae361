import * as vscode from "vscode";
import { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Bunkei", { log: true });
  const server = (running = new Server(log));
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("bunkei.restart", () => server.restart()),
    vscode.commands.registerCommand("bunkei.showLog", () => log.show()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (["bunkei.path", "bunkei.python"].some((name) => change.affectsConfiguration(name))) void server.restart();
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
