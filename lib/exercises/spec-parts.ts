/** The pieces that the kinds' schemas share. They let a draft through; `review` says whether it can be published. */
import { z } from "zod";
import { isSymbol } from "../diagram/defects.ts";
import { listOf, storableText } from "../diagram/schema.ts";
import { LIMITS } from "../limits.ts";
import { RECIPE_LIMITS, type Recipe } from "./generator.ts";
import type { DrawingOptions } from "./types.ts";

export const TEXT_LIMITS = { title: 120, description: 10_000 } as const;

function textUpTo(limit: number, what: string): z.ZodString {
  return storableText.max(limit, `${what} can have at most ${limit.toLocaleString("en-US")} characters.`);
}

export function wholeNumber(least: number, most: number, what: string): z.ZodNumber {
  const message = `${what} must be a whole number from ${least} to ${most}.`;
  return z.number(message).int(message).min(least, message).max(most, message);
}

export const symbolSchema = storableText.refine(isSymbol, "A symbol is exactly one character.");

export function alphabetSchema(most: number = LIMITS.symbols): z.ZodType<readonly string[]> {
  return listOf(symbolSchema, most, `This alphabet can have at most ${most} symbols.`);
}

export const wording = {
  /** Blank for the kind's own label. */
  title: textUpTo(TEXT_LIMITS.title, "A problem's title"),
  /** Markdown, shown to students. */
  description: textUpTo(TEXT_LIMITS.description, "A problem's description"),
};

export const NO_WORDING = { title: "", description: "" };

export const expressionSchema = textUpTo(LIMITS.expressionLength, "An expression");
export const grammarSchema = textUpTo(LIMITS.fieldLength, "A grammar");
export const machineTypeSchema = z.enum(["dfa", "nfa"]);

export const optionsSchema: z.ZodType<DrawingOptions> = z.object({
  complete: z.boolean(),
  minimal: z.boolean(),
  maxStates: wholeNumber(1, LIMITS.states, "The cap on states").nullable(),
  setNames: z.boolean(),
});

export const NO_OPTIONS: DrawingOptions = { complete: false, minimal: false, maxStates: null, setNames: false };

/** When set, each student or group is given a machine of their own, made to this order. */
export const variantsSchema: z.ZodType<Recipe | null> = z
  .object({
    states: wholeNumber(RECIPE_LIMITS.leastStates, RECIPE_LIMITS.states, "A generated machine's number of states"),
    alphabet: alphabetSchema(RECIPE_LIMITS.symbols),
    epsilon: z.boolean(),
    dfaStates: wholeNumber(RECIPE_LIMITS.leastStates, RECIPE_LIMITS.dfaStates, "The size of the resulting DFA"),
  })
  .nullable();
