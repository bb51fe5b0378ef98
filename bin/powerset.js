#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout sets itself up. An installed package comes built, without these scripts.
const setup = new URL("../scripts/setup/bundles.js", import.meta.url);
const commandLine = new URL("../dist/cli.js", import.meta.url);
if (existsSync(setup)) await (await import(setup)).ensureBundles();
if (!existsSync(commandLine)) {
  console.error(
    "powerset: this copy was never built. Install from git with scripts allowed, or from `npm pack`'s file.",
  );
  process.exit(2);
}
await import(commandLine);
