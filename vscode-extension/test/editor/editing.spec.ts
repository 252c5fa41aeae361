import { expect, test } from "../harness";
import { PROJECT } from "./project";

test("a misspelt feature gets a squiggle, and test lines show their Japanese", async ({ editor }) => {
  // Its screenshot is the one in the README, docs/images/editor.png.
  await editor.page.setViewportSize({ width: 1280, height: 520 });
  await editor.open(PROJECT, "verbs.pat", { "editor.hover.above": false });
  await expect(editor.line("Aki takes the train.")).toContainText("アキは電車に乗る。");
  await expect(editor.line("Aki took medicine.")).toContainText("アキは薬を飲んだ。");
  await expect(editor.errors).toHaveCount(0);

  await editor.select("sem=human");
  await editor.type("semm=human");
  await expect(editor.errors).toHaveCount(1);
  const mistake = await editor.hover("semm");
  await expect(mistake).toContainText("unknown-feature");
  await expect(mistake).toContainText(/\bsem\b/);
  await editor.screenshot("mistake");

  await expect(await editor.hover("Aki took")).toContainText("アキは薬を飲んだ。");
  await editor.screenshot("editor");
  await editor.theme("light");
  await editor.hover("Aki took");
  await editor.screenshot("editor-light");

  await editor.select("semm");
  await editor.type("sem");
  await expect(editor.errors).toHaveCount(0);
});

test("the inline translation follows unsaved edits, and a hover's link opens the pattern", async ({ editor }) => {
  await editor.open(PROJECT, "verbs.pat");
  await expect(editor.line("Aki took medicine.")).toContainText("飲んだ");
  await editor.select("飲む");
  await editor.type("使う");
  await expect(editor.line("Aki took medicine.")).toContainText("アキは薬を使った。");

  const hover = await editor.hover("Aki took");
  await hover.locator("a", { hasText: "words.pat" }).first().click();
  await expect(editor.activeTab).toContainText("words.pat");
});

test("tables, post-generator rules, the manifest and untitled files are checked too @extra", async ({ editor }) => {
  await editor.open({ ...PROJECT, "rules.postgen.xml": '<Rule NAME="unclosed">\n<StartLeaf></Rule>\n' }, "table.fdt");
  await editor.select("{ personNum sem }");
  await editor.type("personNum sem");
  await expect(editor.errors).not.toHaveCount(0);
  await editor.command("File: Revert File");
  await expect(editor.errors).toHaveCount(0);

  await editor.show("rules.postgen.xml");
  await expect(editor.errors).not.toHaveCount(0);

  await editor.show("bunkei.toml");
  await expect(editor.errors).toHaveCount(0);
  await editor.select('"ja"');
  await editor.type("ja");
  await expect(editor.errors).not.toHaveCount(0);
  await editor.command("File: Revert File");

  editor.configure({ "files.defaultLanguage": "bunkei" });
  await expect(editor.errors).toHaveCount(0);
  await editor.command("File: New Untitled Text File");
  await expect(editor.activeTab).toContainText("Untitled");
  await editor.type("[en:S hello] [ja:S [1:NP]];");
  await expect(editor.text).toContainText("[en:S hello] [ja:S [1:NP]];");
  await expect(editor.errors).not.toHaveCount(0);
});
