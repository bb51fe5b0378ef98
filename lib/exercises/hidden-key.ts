/** A language that students are not shown, given by a machine or by an expression. */
import { z } from "zod";
import { widenAlphabet } from "../automata/alphabet.ts";
import type { Nfa } from "../automata/machine.ts";
import { diagramSchema } from "../diagram/schema.ts";
import { EMPTY_DIAGRAM } from "../diagram/types.ts";
import { parseRegex } from "../regex/parse.ts";
import { regexAlphabet } from "../regex/regex.ts";
import { soundExpression, soundNfa } from "./machines.ts";
import { expressionSchema } from "./spec-parts.ts";

/** Both are kept, so that an author who switches from one to the other loses nothing. */
export const hiddenKeySchema = z.object({
  use: z.enum(["machine", "expression"]),
  machine: diagramSchema,
  expression: expressionSchema,
});

export type HiddenKey = z.infer<typeof hiddenKeySchema>;

export const BLANK_KEY: HiddenKey = { use: "expression", machine: EMPTY_DIAGRAM, expression: "" };

/** None for a draft that cannot be read. */
export function symbolsOfExpression(expression: string): string[] {
  const parsed = parseRegex(expression);
  return parsed.ok ? regexAlphabet(parsed.regex) : [];
}

export function symbolsOfKey({ use, machine, expression }: HiddenKey): readonly string[] {
  return use === "machine" ? machine.alphabet : symbolsOfExpression(expression);
}

export function soundKey({ use, machine, expression }: HiddenKey, alphabet: readonly string[]): Nfa {
  return widenAlphabet(
    use === "machine" ? soundNfa(machine, "the key") : soundExpression(expression, "the key"),
    alphabet,
  );
}
