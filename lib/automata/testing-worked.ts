// biome-ignore lint/correctness/noNodejsModules: only tests import this file.
import { readFileSync } from "node:fs";
import type { Automaton } from "../diagram/types.ts";

/** A file of examples/worked/. */
export function worked<Content = Automaton>(file: string): Content {
  return JSON.parse(readFileSync(new URL(`../../examples/worked/${file}`, import.meta.url), "utf8"));
}
