/** One VS Code window on one folder, driven by keyboard and mouse. All knowledge of VS Code's DOM lives here. */
import * as fs from "node:fs";
import * as path from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import type { CodeServer } from "./code-server";
import { BUNKEI, SCREENSHOTS } from "./paths";

type Settings = Record<string, unknown>;

const THEMES = { light: "Light Modern", dark: "Dark Modern" };

const QUIET: Settings = {
  "bunkei.path": BUNKEI,
  "breadcrumbs.enabled": false,
  "chat.disableAIFeatures": true,
  "editor.cursorBlinking": "solid",
  "editor.fontFamily": "'DejaVu Sans Mono', 'Noto Sans Mono CJK JP', monospace",
  "editor.minimap.enabled": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  "window.commandCenter": false,
  "workbench.colorTheme": THEMES.dark,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export function writeFile(file: string, text: string, mode?: number): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode });
}

export class Editor {
  readonly errors: Locator;
  readonly warnings: Locator;
  /** The lines on screen, inlay hints included. */
  readonly text: Locator;
  readonly notifications: Locator;
  readonly activeTab: Locator;
  /** Bunkei's item in the status bar. */
  readonly status: Locator;
  private settings = QUIET;

  constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly server: CodeServer,
  ) {
    const group = page.locator(".editor-group-container.active");
    this.errors = group.locator(".squiggly-error");
    this.warnings = group.locator(".squiggly-warning");
    this.text = group.locator(".view-lines").first();
    this.activeTab = group.locator(".tab.active");
    this.status = page.locator('.statusbar-item[id="bunkei.bunkei.status"]');
    this.notifications = page.locator(".notification-list-item-message");
  }

  /** Write a project into the test's folder and open a window on one of its files. */
  async open(files: Record<string, string>, show: string, settings: Settings = {}): Promise<void> {
    for (const [name, text] of Object.entries(files)) this.write(name, text);
    this.configure(settings);
    const url = new URL(this.server.url);
    const file = `vscode-remote://${url.host}${encodeURI(path.join(this.folder, show))}`;
    url.search = new URLSearchParams({ folder: this.folder, payload: JSON.stringify([["openFile", file]]) }).toString();
    await this.page.goto(url.href);
    await expect(this.activeTab).toContainText(path.basename(show));
    await expect(this.text).toBeVisible();
  }

  /** Change a file on disk, as another program would. */
  write(name: string, text: string): void {
    writeFile(path.join(this.folder, name), text);
  }

  /** Change user settings for the rest of this test. */
  configure(settings: Settings): void {
    this.settings = { ...this.settings, ...settings };
    for (const file of this.server.settingsFiles) writeFile(file, JSON.stringify(this.settings));
  }

  async theme(kind: keyof typeof THEMES): Promise<void> {
    this.configure({ "workbench.colorTheme": THEMES[kind] });
    await expect(this.page.locator(`.monaco-workbench.${kind === "dark" ? "vs-dark" : "vs"}`)).toBeVisible();
  }

  /** Run a command by its title in the palette. */
  async command(title: string): Promise<void> {
    // The palette closes if a view that is still loading takes the focus.
    await expect(async () => {
      await this.page.keyboard.press("F1");
      await this.page.locator(".quick-input-box input").fill(`>${title}`, { timeout: 2000 });
      await this.pick(title, 10_000);
    }).toPass();
  }

  /** Press a button of the notification on screen. */
  async answer(label: string): Promise<void> {
    await this.page.locator(".notifications-toasts").getByRole("button", { name: label, exact: true }).first().click();
  }

  /** Type into the input box that is open, and confirm. */
  async enter(prompt: string, text: string): Promise<void> {
    await expect(this.page.locator(".quick-input-message")).toContainText(prompt);
    await this.page.locator(".quick-input-box input").fill(text);
    await this.press("Enter");
  }

  /** Screenshots in both themes, ending in the dark one. */
  async screenshots(name: string): Promise<void> {
    if (!SCREENSHOTS) return;
    await this.theme("light");
    await this.screenshot(`${name}-light`);
    await this.theme("dark");
    await this.screenshot(name);
  }

  /** Choose from the quick pick that is open. */
  async pick(label: string, timeout?: number): Promise<void> {
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click({ timeout });
  }

  /** Open a file of the project through the Explorer. */
  async show(name: string): Promise<void> {
    await this.page.locator(".explorer-folders-view").getByText(name, { exact: true }).dblclick();
    await expect(this.activeTab).toContainText(name);
    await expect(async () => {
      await this.page.keyboard.press("ControlOrMeta+1");
      await expect(this.page.locator(".editor-group-container .monaco-editor.focused")).toBeVisible({ timeout: 1000 });
    }).toPass();
  }

  /** Select the first `text` on screen, so that typing replaces it. */
  async select(text: string): Promise<void> {
    const box = await this.find(text);
    await this.page.mouse.click(box.left + 1, box.y);
    await this.page.keyboard.down("Shift");
    await this.page.mouse.click(box.right - 1, box.y);
    await this.page.keyboard.up("Shift");
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text, { delay: 20 });
  }

  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
  }

  /** Rest the mouse on the first `text` on screen, and return the hover that opens. */
  async hover(text: string): Promise<Locator> {
    const hover = this.page.locator(".monaco-editor .monaco-hover:visible");
    // A hover asked for before the server is ready never opens, so come back until one does.
    await expect(async () => {
      await this.page.mouse.move(0, 0);
      await expect(hover).toHaveCount(0, { timeout: 3000 });
      const box = await this.find(text);
      await this.page.mouse.move((box.left + box.right) / 2, box.y, { steps: 3 });
      await expect(hover).toContainText(/\S/, { timeout: 3000 });
    }).toPass({ timeout: 45_000 });
    return hover;
  }

  /** The line on screen that holds `text`, with its inlay hints. */
  line(text: string): Locator {
    return this.text.locator(".view-line", { hasText: text }).first();
  }

  async screenshot(name: string): Promise<void> {
    if (!SCREENSHOTS) return;
    await this.page.screenshot({ path: path.join(SCREENSHOTS, `${name}.png`), animations: "disabled" });
  }

  private async find(text: string): Promise<{ left: number; right: number; y: number }> {
    await expect(this.line(text)).toBeVisible();
    return this.text.evaluate((lines, wanted) => {
      // The DOM holds lines in no particular order, each in many spans, with spaces as no-break spaces.
      const rows = [...lines.children].sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y);
      for (const row of rows) {
        const start = row.textContent.replaceAll("\u00a0", " ").indexOf(wanted);
        if (start < 0) continue;
        const range = document.createRange();
        const end = start + wanted.length;
        const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
        for (let at = 0; at < end && walker.nextNode(); ) {
          const node = walker.currentNode as Text;
          if (at <= start) range.setStart(node, Math.min(start - at, node.length));
          range.setEnd(node, Math.min(end - at, node.length));
          at += node.length;
        }
        const { left, right, top, bottom } = range.getBoundingClientRect();
        return { left, right, y: (top + bottom) / 2 };
      }
      throw new Error(`"${wanted}" is not on screen`);
    }, text);
  }
}
