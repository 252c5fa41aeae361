/** `test` gives each test an `editor`: a new window on a fresh folder, in the run's one VS Code and browser. */
import * as fs from "node:fs";
import * as path from "node:path";
import { test as base } from "@playwright/test";
import which from "which";
import { startCodeServer, type CodeServer } from "./code-server";
import { Editor } from "./editor";
import { SCREENSHOTS } from "./paths";

export { expect } from "@playwright/test";
export { writeFile } from "./editor";
export { BUNKEI, PYTHON } from "./paths";

const OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

function chromium(): string {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : ["chromium", "chromium-browser", "google-chrome"];
  const found = names.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  if (!found) throw new Error(`Found none of ${names.join(", ")}. Install Chromium, or set CHROMIUM to its path.`);
  return found;
}

export const test = base.extend<{ editor: Editor }, { codeServer: CodeServer; workspaceTrust: boolean }>({
  launchOptions: async ({}, use) => {
    const loopbackOnly = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
    await use({ executablePath: chromium(), args: [...OFFLINE, loopbackOnly, "--disable-gpu"] });
  },
  viewport: { width: 1100, height: 640 },
  deviceScaleFactor: SCREENSHOTS ? 1.5 : 1,
  actionTimeout: 30_000,
  screenshot: "only-on-failure",

  // With it on, every folder starts untrusted.
  workspaceTrust: [false, { scope: "worker", option: true }],

  codeServer: [
    async ({ workspaceTrust }, use) => {
      const server = await startCodeServer(workspaceTrust);
      await use(server);
      await server.stop();
    },
    { scope: "worker", timeout: 600_000 },
  ],

  editor: async ({ page, codeServer }, use) => {
    // Every test runs in a folder with a space and Japanese in its name, as users' folders have.
    const folder = path.join(fs.mkdtempSync(path.join(codeServer.home, "test-")), "my 辞書");
    fs.mkdirSync(folder);
    await use(new Editor(page, folder, codeServer));
    // Unloading the window ends its extension host; one that is merely closed waits hours for a reconnection.
    if (base.info().status === base.info().expectedStatus) await page.goto("about:blank");
    fs.rmSync(path.join(codeServer.home, "bin"), { recursive: true, force: true });
    fs.rmSync(codeServer.storage, { recursive: true, force: true, maxRetries: 5 });
  },
});
