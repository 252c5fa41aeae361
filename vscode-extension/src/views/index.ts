/** What only VS Code has: the debugger panel, the Test Explorer and Translate Selection. */
import * as vscode from "vscode";
import type { Server } from "../server-api";
import { Panel, type Subject } from "./panel";
import { Connection } from "./protocol";
import { TestExplorer } from "./test-explorer";
import { translateSelection } from "./translate";

export function registerViews(context: vscode.ExtensionContext, server: Server): void {
  const connection = new Connection(server);
  let panel: Panel | undefined;
  const explain = (subject: Subject) => {
    panel ??= new Panel(connection, vscode.Uri.joinPath(context.extensionUri, "media"), () => (panel = undefined));
    panel.show(subject);
  };
  context.subscriptions.push(
    connection,
    new TestExplorer(connection, explain),
    vscode.commands.registerCommand("bunkei.explain", () => explain(underCursor())),
    vscode.commands.registerCommand("bunkei.translateSelection", () => translateSelection(connection, explain)),
    { dispose: () => panel?.close() },
  );
}

function underCursor(): Subject {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return {};
  const { document, selection } = editor;
  return { uri: document.uri, line: selection.active.line, text: document.getText(selection).trim() || undefined };
}
