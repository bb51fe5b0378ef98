#!/usr/bin/env node
import { existsSync } from "node:fs";

// A checkout sets itself up. An installed package comes built, without these scripts.
const setup = new URL("../scripts/setup/bundles.js", import.meta.url);
if (existsSync(setup)) await (await import(setup)).ensureBundles();
await import("../dist/cli.js");
