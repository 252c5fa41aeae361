import { expect, test } from "../harness";
import { PROJECT } from "./project";

test("completion writes a pattern, and the inline translation follows it", async ({ editor }) => {
  await editor.open({ ...PROJECT, "new.pat": "> Aki brews tea.\n\n" }, "new.pat");
  await expect(editor.line("Aki brews tea.")).toContainText("partial");
  const offers = editor.page.locator(".suggest-widget.visible .monaco-list-row");
  await editor.select("Aki");
  await editor.press("Control+End");
  await editor.type("[en:VP brew:pos=v:* [1:NP:sem=");
  await expect(offers).toContainText(["human", "animal", "drink", "vehicle", "animate"]);
  await editor.type("dr");
  await expect(offers).toHaveCount(1);
  await editor.press("Tab");
  await editor.type("]] [");
  await expect(offers.first()).toContainText("[ja:VP [1:NP] を");
  await editor.screenshots("completion");
  await editor.press("Tab");
  await expect(editor.line("Aki brews tea.")).toContainText("アキはお茶をTODO");
  await editor.press("Tab");
  await editor.type("入れる");
  await expect(editor.line("Aki brews tea.")).toContainText("アキはお茶を入れる。");
  await expect(editor.errors).toHaveCount(0);
  await expect(editor.page.locator(".codelens-decoration", { hasText: "1 test line" })).toBeVisible();
  await editor.screenshots("typed-pattern");
});

test("a quick fix mends a feature, and rename changes it in every file @extra", async ({ editor }) => {
  await editor.open({ ...PROJECT, "verbs.pat": PROJECT["verbs.pat"].replace("sem=human", "semm=human") }, "verbs.pat");
  await expect(editor.errors).toHaveCount(1);
  await expect(editor.page.locator(".codelens-decoration").first()).toContainText("1 test line");
  await editor.select("semm");
  // VS Code drops a request made by hand if its own, for the light bulb, comes after it.
  await expect(editor.page.locator(".lightBulbWidget")).toBeVisible();
  await expect(async () => {
    await editor.press("Control+.");
    await expect(editor.page.locator(".action-widget").first()).toContainText("Change to 'sem'", { timeout: 3000 });
  }).toPass({ timeout: 30_000 });
  await editor.screenshots("quick-fix");
  await editor.press("Enter");
  await expect(editor.line("meet")).toContainText("[1:NP:sem=human]");
  await expect(editor.errors).toHaveCount(0);

  await editor.select("vehicle");
  await editor.press("F2");
  await expect(editor.page.locator(".rename-box input")).toBeFocused();
  await editor.page.locator(".rename-box input").fill("transport");
  await editor.screenshots("rename");
  await editor.press("Enter");
  await expect(editor.text).toContainText("sem=transport");
  await expect(editor.line("Aki takes the train.")).toContainText("アキは電車に乗る。");
  await editor.show("table.fdt");
  await expect(editor.text).toContainText("drink | transport;");
});
