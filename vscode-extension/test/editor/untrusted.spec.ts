import * as fs from "node:fs";
import * as path from "node:path";
import { expect, PYTHON, test, writeFile } from "../harness";
import { PROJECT } from "./project";

test.use({ workspaceTrust: true });

test("an untrusted workspace is translated, and none of its programs runs", async ({ editor }) => {
  const mark = path.join(editor.folder, "ran");
  writeFile(path.join(editor.folder, "tool"), `#!/bin/sh\ntouch "${mark}"\n`, 0o755);
  const files = {
    ...PROJECT,
    ".vscode/settings.json": JSON.stringify({ "bunkei.path": "./tool", "bunkei.python": "./tool" }),
    "bunkei.py": `open(${JSON.stringify(mark)}, "w")\n`,
  };
  const settings = { "bunkei.path": "", "bunkei.python": PYTHON, "security.workspace.trust.startupPrompt": "never" };
  await editor.open(files, "verbs.pat", settings);
  await expect(editor.page.locator(".statusbar")).toContainText("Restricted Mode");
  await expect(editor.line("Aki takes the train.")).toContainText("電車");

  editor.configure({ "bunkei.path": "${workspaceFolder}/tool" });
  await expect(editor.notifications.first()).toContainText("is inside this workspace, which is not trusted");
  expect(fs.existsSync(mark)).toBe(false);
});
