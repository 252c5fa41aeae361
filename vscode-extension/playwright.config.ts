import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "test/editor",
  outputDir: "../build/editor-tests",
  // One worker is one VS Code and one browser for the whole run.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 45_000 },
  // VS Code moves the focus at moments of its own choosing. A test that needed its retry is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: true,
  reporter: "list",
});
