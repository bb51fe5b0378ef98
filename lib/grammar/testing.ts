import type { Grammar } from "./grammar.ts";
import { parseGrammar } from "./parse.ts";

export function grammarOf(text: string): Grammar {
  const parsed = parseGrammar(text);
  if (!parsed.ok) throw new Error(parsed.error.message);
  return parsed.grammar;
}
