import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,server,components}/**/*.test.{ts,tsx}"],
    globalSetup: "server/testing/global-setup.ts",
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: Math.min(8, availableParallelism()),
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
