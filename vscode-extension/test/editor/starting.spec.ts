import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { BUNKEI, expect, PYTHON, test, writeFile } from "../harness";
import { forwardTo, OLD_PYTHON } from "./programs";
import { PROJECT } from "./project";

test("with no bunkei the extension says what to do, and finds it once it is on PATH @extra", async ({
  editor,
  codeServer,
}) => {
  await editor.open(PROJECT, "verbs.pat", { "bunkei.path": "" });
  await expect(editor.notifications.first()).toContainText("Bunkei is not installed yet");
  await expect(editor.status).toHaveText(/not set up/);
  await editor.screenshots("set-up-prompt");

  writeFile(path.join(codeServer.home, "bin/bunkei"), forwardTo(BUNKEI), 0o755);
  await editor.command("Bunkei: Restart Language Server");
  await expect(editor.line("Aki takes the train.")).toContainText("電車");
});

test("fault 10: a missing or old interpreter is named, and one under ~ works", async ({ editor, codeServer }) => {
  const told = (text: string) => expect(editor.notifications.filter({ hasText: text })).toBeVisible();
  await editor.open(PROJECT, "verbs.pat", { "bunkei.path": "~/nowhere/bunkei" });
  await told(`${codeServer.home}/nowhere/bunkei is missing`);

  editor.configure({ "bunkei.path": "", "bunkei.python": "~/nowhere/python" });
  await told(
    `${codeServer.home}/nowhere/python is missing or is not a program. Correct or clear the setting bunkei.python`,
  );
  await expect(editor.status).toHaveText(/stopped/);

  writeFile(path.join(codeServer.home, "bin/old-python"), OLD_PYTHON, 0o755);
  editor.configure({ "bunkei.python": "old-python" });
  await told("old-python is Python 3.9. Set bunkei.python to Python 3.11 or later.");

  execFileSync(PYTHON, ["-m", "venv", "--without-pip", path.join(editor.folder, "empty")]);
  editor.configure({ "bunkei.path": "", "bunkei.python": "${workspaceFolder}/empty/bin/python" });
  await told("Bunkei is not installed for");

  editor.configure({ "bunkei.python": "false" });
  await told("does not run as Python");

  // The workspace's own bunkei.py must not be taken for the package.
  editor.write("bunkei.py", "raise SystemExit(1)\n");
  writeFile(path.join(codeServer.home, "bin/my-python"), forwardTo(PYTHON), 0o755);
  editor.configure({ "bunkei.python": "~/bin/my-python" });
  await expect(editor.line("Aki takes the train.")).toContainText("電車");
});

test("a server that dies as it starts costs one message, with its last words @extra", async ({ editor, codeServer }) => {
  writeFile(path.join(codeServer.home, "bin/broken"), "#!/bin/sh\necho 'No module named lark' >&2\nexit 1\n", 0o755);
  await editor.open(PROJECT, "verbs.pat", { "bunkei.path": "broken" });
  await expect(editor.notifications).toHaveText([/did not start as a language server: No module named lark/]);

  editor.configure({ "bunkei.path": BUNKEI });
  await expect(editor.line("Aki takes the train.")).toContainText("電車");
});
