/** Translate Selection: in any document, with the project that the document picks. */
import * as vscode from "vscode";
import type { Subject } from "./panel";
import { messageOf, type Connection, type Translation } from "./protocol";

interface Piece {
  range: vscode.Range;
  text: string;
}

export async function translateSelection(connection: Connection, explain: (subject: Subject) => void): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const pieces = editor ? paragraphs(editor) : [];
  if (!editor || !pieces.length) {
    void vscode.window.showInformationMessage("Select some text to translate.");
    return;
  }
  const { document } = editor;
  const uri = document.uri.toString();
  const results = await patiently((token) =>
    Promise.all(pieces.map(({ text }) => connection.ask("translate", { uri, text }, token))),
  );
  if (!results) return;

  const translations = results.map((each) => each.translation);
  const doubt = doubtOf(results);
  const shown = inert(translations.join(" ") + (doubt && ` — ${doubt}`));
  const show = doubt ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
  const choice = await show(shown, "Replace", "Copy", "Explain");
  if (choice === "Copy") await vscode.env.clipboard.writeText(translations.join("\n\n"));
  if (choice === "Explain") explain({ uri: document.uri, text: pieces.map((each) => each.text).join(" ") });
  if (choice === "Replace") {
    const edit = new vscode.WorkspaceEdit();
    pieces.forEach(({ range, text }, n) => edit.replace(document.uri, range, translations[n] ?? text));
    const isIntact = !document.isClosed && pieces.every(({ range, text }) => document.getText(range) === text);
    if (!isIntact || !(await vscode.workspace.applyEdit(edit))) {
      void vscode.window.showWarningMessage("The text has changed or is read-only, so it was not replaced.");
    }
  }
}

/** Shows progress only if the work is slow, since a notification lingers. Undefined if it fails or is cancelled. */
async function patiently<T>(work: (token: vscode.CancellationToken) => Promise<T>): Promise<T | undefined> {
  const source = new vscode.CancellationTokenSource();
  const done = work(source.token).catch((error: unknown) => {
    if (!source.token.isCancellationRequested) void vscode.window.showErrorMessage(inert(messageOf(error)));
    return undefined;
  });
  const timer = setTimeout(() => {
    const options = { location: vscode.ProgressLocation.Notification, title: "Translating…", cancellable: true };
    void vscode.window.withProgress(options, (_, token) => {
      token.onCancellationRequested(() => source.cancel());
      return done;
    });
  }, 700);
  return done.finally(() => clearTimeout(timer));
}

/** Of each selection, or of the cursor's line. The space between them is left out, so that replacing keeps it. */
function paragraphs({ document, selections }: vscode.TextEditor): Piece[] {
  const selected = selections.filter((each) => !each.isEmpty).sort((a, b) => a.start.compareTo(b.start));
  const ranges = selected.length ? selected : selections.slice(0, 1).map((each) => document.lineAt(each.active).range);
  return ranges.flatMap((whole) =>
    [...document.getText(whole).matchAll(/\S+(?:(?:[^\S\n]*\n[^\S\n]*|[^\S\n]+)\S+)*/g)].map(({ 0: text, index }) => {
      const start = document.offsetAt(whole.start) + index;
      return { text, range: new vscode.Range(document.positionAt(start), document.positionAt(start + text.length)) };
    }),
  );
}

function doubtOf(results: Translation[]): string {
  const partial = results.find((each) => each.parse === "partial");
  if (!partial) return results.some((each) => each.parse === "recovered") ? "Only recovery patterns parse this." : "";
  const unknown = [...new Set(results.flatMap((each) => each.unknown))];
  const cause = unknown.length ? `has no pattern for ${unknown.join(", ")}` : "cannot parse this whole";
  return `Partial: ${partial.project.name} ${cause}.`;
}

/** A notification makes `[label](command:…)` a link, and this text comes from a document. */
function inert(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}
