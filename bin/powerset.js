#!/usr/bin/env node
import { createRequire } from "node:module";
import { QUICK_COMMANDS, quickStart } from "./quick-start.js";

const { existsSync } = createRequire(import.meta.url)("node:fs");

// A checkout sets itself up. An installed package comes built, without these scripts.
const setup = new URL("../scripts/setup/bundles.js", import.meta.url);
const commandLine = new URL("../dist/cli.js", import.meta.url);
const isCheckout = existsSync(setup);
if (isCheckout) await (await import(setup)).ensureBundles();
if (!existsSync(commandLine)) {
  console.error(
    "powerset: this copy was never built. Install from git with scripts allowed, or from `npm pack`'s file.",
  );
  process.exit(2);
}
if (QUICK_COMMANDS.includes(process.argv[2])) quickStart(isCheckout);
else await import(commandLine);
