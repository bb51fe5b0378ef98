import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,server,components}/**/*.test.{ts,tsx}"],
    globalSetup: "server/testing/global-setup.ts",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
