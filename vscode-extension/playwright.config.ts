import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "test/editor",
  outputDir: "../build/editor-tests",
  // One worker is one VS Code and one browser for the whole run.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 45_000 },
  forbidOnly: true,
  reporter: "list",
});
