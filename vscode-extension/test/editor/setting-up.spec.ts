import * as fs from "node:fs";
import * as path from "node:path";
import { expect, PYTHON, test, writeFile } from "../harness";
import { PROJECT } from "./project";

/** A Python whose making of an environment does something else. */
const pythonThat = (does: string) => `#!/bin/sh\nif [ "$3" = venv ]; then ${does}; fi\nexec "${PYTHON}" "$@"\n`;

test("the .vsix alone is enough: a private environment is offered, made and used @extra", async ({ editor, codeServer }) => {
  test.setTimeout(300_000);
  await editor.open(PROJECT, "verbs.pat", { "bunkei.path": "" });
  await editor.answer("Set Up");
  await expect(editor.notifications.first()).toContainText("Setting up Bunkei");
  await editor.screenshot("setting-up");
  await expect(editor.status).not.toHaveText(/setting up/, { timeout: 240_000 });
  await expect(editor.line("Aki takes the train.")).toContainText("電車");
  await expect(editor.status).toHaveAttribute("aria-label", new RegExp(`${codeServer.storage}/python-`));
});

test("an update starts unasked, can be cancelled, and says why it fails @extra", async ({ editor, codeServer }) => {
  const python = path.join(codeServer.home, "bin/python3");
  writeFile(path.join(codeServer.storage, "python-old/bunkei-wheel.sha256"), "an earlier wheel");
  writeFile(python, pythonThat("exec sleep 100"), 0o755);
  await editor.open(PROJECT, "verbs.pat", { "bunkei.path": "" });
  await expect(editor.notifications.first()).toContainText("Updating Bunkei");
  await editor.answer("Cancel");
  await expect(editor.status).toHaveText(/not set up/);
  expect(fs.readdirSync(codeServer.storage)).toEqual(["python-old"]);

  writeFile(python, pythonThat("echo 'Error: No space left on device' >&2; exit 1"));
  await editor.status.click();
  await editor.pick("Set Up");
  await expect(editor.notifications.first()).toHaveText("Updating Bunkei failed: No space left on device.");
  expect(fs.readdirSync(codeServer.storage)).toEqual(["python-old"]);
});
