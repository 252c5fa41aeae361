import { expect, test } from "../harness";
import { PROJECT } from "./project";

test("from the status item to the walkthrough, a new project and a snippet @extra", async ({ editor }) => {
  await editor.open(PROJECT, "verbs.pat");
  await expect(editor.line("Aki takes the train.")).toContainText("電車");
  await expect(editor.status).toHaveAttribute("aria-label", /Bunkei \d+\.\d+/);
  await editor.status.click();
  await editor.screenshots("status");
  await editor.pick("Get Started");
  await editor.page.getByText("Write a pattern and a test line").first().click();
  await expect(editor.page.getByText("Mistakes and translations appear as you type.")).toBeVisible();
  await editor.screenshots("walkthrough");

  for (const folder of [".", "新しい one"]) {
    await editor.command("Bunkei: New Project");
    await editor.pick("English to Japanese");
    await editor.enter("The project's folder", folder);
    if (folder === ".") await expect(editor.notifications.first()).toContainText("there is a project here already");
  }
  await expect(editor.activeTab).toContainText("mine.pat");
  await editor.press("ControlOrMeta+End");
  await editor.command("Snippets: Insert Snippet");
  await editor.pick("A word and its translation");
  for (const key of ["Tab", "Tab"]) await editor.press(key);
  await editor.type("zither");
  await expect(editor.line("zither")).toContainText("[en:N zither:pos=n:*] [ja:N translation:pos=n:*];");
});

test("a setting reaches the server at its start, and again as it changes @extra", async ({ editor }) => {
  await editor.open({ ...PROJECT, "try.pat": "> Aki takes the train.\n" }, "try.pat", {
    "bunkei.inlineTranslations": false,
  });
  await expect(await editor.hover("Aki takes")).toContainText("電車");
  await expect(editor.line("Aki takes")).not.toContainText("電車");
  editor.configure({ "bunkei.inlineTranslations": true });
  await expect(editor.line("Aki takes")).toContainText("電車");
});
