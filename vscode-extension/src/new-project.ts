/** The command New Project: `bunkei init`, with its two questions asked in the editor. */
import * as fs from "node:fs/promises";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { messageOf, type Installation } from "./installation";
import { expand, isInside, run } from "./programs";
import type { ManagedServer } from "./server";

const KINDS = [
  { label: "Tutorial", detail: "A few patterns at a time, with things to try", args: [] },
  {
    label: "English to Japanese",
    detail: "Your own patterns on top of the shipped dictionary",
    args: ["--extends=en-ja"],
  },
  {
    label: "English to Hungarian",
    detail: "Your own patterns on top of the shipped dictionary",
    args: ["--extends=en-hu"],
  },
];

export async function newProject(installation: Installation, server: ManagedServer): Promise<void> {
  try {
    const found = await installation.locate();
    const bunkei =
      "command" in found ? found : (found.outdated || (await server.offer(found))) && (await server.setUp());
    if (!bunkei) return;
    const title = "New Bunkei Project";
    const kind = await vscode.window.showQuickPick(KINDS, { title, placeHolder: "What to start from" });
    if (!kind) return;

    const around = installation.surroundings();
    const parent = around.folders[0] ?? homedir();
    const name = "my-dictionary";
    const value = path.join(parent, name);
    const answer = await vscode.window.showInputBox({
      title,
      prompt: "The project's folder. No file in it is overwritten.",
      value,
      valueSelection: [value.length - name.length, value.length],
      ignoreFocusOut: true,
      validateInput: (text) => (text.trim() ? undefined : "Name a folder."),
    });
    if (!answer) return;
    const folder = path.resolve(parent, expand(answer.trim(), parent));
    await run({ command: bunkei.command, args: [...bunkei.args, "init", ...kind.args, folder] }, around);

    if (around.folders.some((open) => isInside(open, folder))) {
      const first = (await fs.readdir(folder)).sort().find((file) => file.endsWith(".pat")) ?? "bunkei.toml";
      await vscode.window.showTextDocument(vscode.Uri.file(path.join(folder, first)), { preview: false });
    } else {
      const forceNewWindow = around.folders.length > 0;
      await vscode.commands.executeCommand("vscode.openFolder", vscode.Uri.file(folder), { forceNewWindow });
    }
  } catch (error) {
    void vscode.window.showErrorMessage(`No project was made. ${messageOf(error)}`);
  }
}
