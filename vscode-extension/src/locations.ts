/** Code lenses carry LSP's JSON, and VS Code's own command accepts only its own classes. */
import * as vscode from "vscode";
import type * as lsp from "vscode-languageclient";

const position = ({ line, character }: lsp.Position) => new vscode.Position(line, character);

export function showLocations(uri: string, at: lsp.Position, locations: lsp.Location[]): Thenable<unknown> {
  const places = locations.map(
    ({ uri, range }) =>
      new vscode.Location(vscode.Uri.parse(uri), new vscode.Range(position(range.start), position(range.end))),
  );
  return vscode.commands.executeCommand("editor.action.showReferences", vscode.Uri.parse(uri), position(at), places);
}
