import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./e2e/support/chromium";

// The development server compiles each page at its first visit, and allows one of itself in a folder.
const development = process.env.E2E_DEV === "1";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  workers: development ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: development ? 600_000 : 180_000,
  expect: { timeout: development ? 90_000 : 20_000 },
  reporter: "list",
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    timezoneId: "UTC",
    actionTimeout: development ? 90_000 : 30_000,
    screenshot: "only-on-failure",
  },
});
