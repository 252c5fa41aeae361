import { expect, test } from "../harness";
import type { Editor } from "../harness/editor";
import { PROJECT } from "./project";

const FILES = {
  ...PROJECT,
  "verbs.pat": `[en:VP take:pos=v:* [1:NP:sem=vehicle]]
[ja:VP [1:NP] に:pos=particle 乗る:pos=v:*];

[en:VP take:pos=v:* [1:NP]]
[ja:VP [1:NP] を:pos=particle 取る:pos=v:*];

> Aki takes the train. => アキは電車に乗る。
> Aki took medicine. => アキは薬を飲んだ。
> Aki takes tea.
`,
  "notes.txt": "Aki takes the train.\n\n  Aki took tea.\n",
};

const SETTINGS = { "remote.autoForwardPorts": false };

async function shoot(editor: Editor, name: string): Promise<void> {
  await editor.screenshot(name);
  await editor.theme("light");
  await editor.screenshot(`${name}-light`);
}

test("the panel explains a test line, follows edits and leads to patterns", async ({ editor }) => {
  const { page } = editor;
  const violations: string[] = [];
  page.on("console", (message) => {
    if (/Content Security Policy.*nonce/.test(message.text())) violations.push(message.text());
  });
  // The screenshot is docs/images/panel.png.
  await page.setViewportSize({ width: 1280, height: 820 });
  await editor.open(FILES, "verbs.pat", { ...SETTINGS, "workbench.activityBar.location": "hidden" });
  await expect(editor.line("Aki takes tea.")).toContainText("取る");
  await editor.press("Control+b");
  await editor.select("train");
  await editor.command("Bunkei: Explain");
  const panel = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  await expect(panel.locator(".translation")).toHaveText("アキは電車に乗る。");
  await expect(panel.locator("#verdict")).toHaveText("✓ Passes");
  await expect(panel.locator(".card")).toContainText("lost at step");
  await expect(panel.getByLabel("Sentence")).toBeFocused();

  // Past the category, the list and two checkboxes to the tree, then S → NP → VP.
  for (const key of ["Tab", "Tab", "Tab", "Tab", "Tab", "ArrowDown", "ArrowRight"]) await editor.press(key);
  await expect(panel.locator(".detail")).toContainText("verbs.pat:1");
  await page.mouse.move(0, 0);
  await shoot(editor, "panel");
  editor.write("words.pat", FILES["words.pat"].replace("電車", "列車"));
  await expect(panel.locator(".translation")).toHaveText("アキは列車に乗る。");
  await expect(panel.locator(".phrase:focus")).toHaveAccessibleName("VP, verbs.pat:1");
  await editor.press("Enter");
  await expect(editor.activeTab).toContainText("verbs.pat");
  await expect(page.locator(".statusbar")).toContainText("Ln 1, Col 1");

  await panel.locator("body").evaluate(() => window.scrollTo(0, 60));
  await editor.select("vehicle");
  await editor.type("drink");
  await expect(panel.locator(".translation")).toHaveText("アキは列車を取る。");
  await expect(panel.locator("#verdict")).toContainText("expected アキは電車に乗る。");
  await expect(editor.line("sem=drink")).toBeVisible();
  expect(await panel.locator("body").evaluate(() => window.scrollY)).toBe(60);

  await panel.getByLabel("Test line").selectOption({ label: "⇒ Aki takes tea." });
  await expect(panel.getByLabel("Sentence")).toHaveValue("Aki takes tea.");
  await panel.locator(".word", { hasText: "お茶" }).click();
  await expect(editor.activeTab).toContainText("words.pat");

  await panel.getByLabel("Sentence").fill("Aki takes <b>coffee</b>");
  await expect(panel.locator("h1")).toHaveText("Aki takes <b>coffee</b>");
  await expect(panel.getByLabel("Test line")).toHaveValue("");
  editor.configure({ "workbench.colorTheme": "Default High Contrast" });
  await expect(panel.locator("body.vscode-high-contrast")).toBeVisible();
  await editor.screenshot("panel-contrast");
  await panel.getByLabel("Category").fill("NPP");
  await expect(panel.getByRole("alert")).toContainText("did you mean 'NP'");
  expect(violations).toEqual([]);
});

test("test lines run in the Test Explorer, and a selection is translated @extra", async ({ editor }) => {
  const { page } = editor;
  await page.setViewportSize({ width: 1280, height: 800 });
  await editor.open(FILES, "verbs.pat", SETTINGS);
  const gutter = (state: string) => page.locator(`.testing-run-glyph.codicon-testing-${state}-icon`);
  await expect(gutter("run")).toHaveCount(3);
  await gutter("run").first().click();
  await expect(gutter("passed")).toHaveCount(1);
  await editor.command("Testing: Focus on Test Explorer View");
  await editor.command("Test: Run All Tests");
  await expect(gutter("passed")).toHaveCount(2);
  await expect(gutter("failed")).toHaveCount(1);
  const explorer = page.locator(".test-explorer");
  for (const name of ["my 辞書", "verbs.pat"]) {
    await explorer.locator(".monaco-list-row", { hasText: name }).locator(".monaco-tl-twistie").click();
  }
  await explorer.getByText("Aki took medicine.").click();
  const diff = page.locator(".monaco-diff-editor:visible").first();
  await expect(diff).toContainText("アキは薬を飲んだ。");
  await expect(diff).toContainText("アキは薬を取った。");
  await shoot(editor, "tests");
  await editor.press("Escape");

  // Results stay with their lines as these move.
  await editor.select("飲んだ");
  await page.keyboard.insertText("取った");
  for (const key of ["Escape", "Control+Home", "Enter"]) await editor.press(key);
  await expect(explorer).toContainText("アキは薬を取った。");
  await expect(gutter("passed")).toHaveCount(2);
  await editor.command("Test: Rerun Failed Tests");
  await expect(gutter("passed")).toHaveCount(3);

  await editor.command("View: Show Explorer");
  await editor.show("notes.txt");
  await editor.press("Control+a");
  await editor.command("Bunkei: Translate Selection");
  await expect(editor.notifications.filter({ hasText: "アキは電車に乗る。 アキはお茶を取った。" })).toBeVisible();
  await editor.screenshot("translate-light");
  await editor.theme("dark");
  await editor.screenshot("translate");
  await page.getByRole("button", { name: "Replace", exact: true }).click();
  await expect(editor.text.locator(".view-line", { hasText: /^\s\sアキはお茶を取った。$/ })).toBeVisible();
  await expect(editor.text).not.toContainText("Aki");
});
