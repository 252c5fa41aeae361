import * as vscode from "vscode";
import { Installation } from "./installation";
import { showLocations } from "./locations";
import { newProject } from "./new-project";
import { ManagedServer } from "./server";
import { Status } from "./status";
import { registerViews } from "./views";

let running: ManagedServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Bunkei", { log: true });
  const status = new Status();
  const installation = new Installation(context, log);
  const server = (running = new ManagedServer(installation, status, log));
  const commands = {
    restart: () => server.restart(),
    showLog: () => log.show(),
    showLocations,
    newProject: () => newProject(installation, server),
    getStarted: () =>
      vscode.commands.executeCommand("workbench.action.openWalkthrough", `${context.extension.id}#start`),
    setUp: async () => {
      const bunkei = await server.setUp();
      if (bunkei && server.client)
        void vscode.window.showInformationMessage(`Bunkei is ready, from ${bunkei.command}.`);
    },
  };
  context.subscriptions.push(
    log,
    status,
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(`bunkei.${name}`, run)),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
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
