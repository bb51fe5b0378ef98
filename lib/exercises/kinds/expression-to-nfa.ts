import { z } from "zod";
import { gradeNfa } from "../../grading/nfa-answer.ts";
import { drawingForm, reviewDrawing } from "../drawing.ts";
import { symbolsOfExpression } from "../hidden-key.ts";
import { languageOf, soundExpression } from "../machines.ts";
import { expressionSchema, NO_OPTIONS, NO_WORDING, optionsSchema, wording } from "../spec-parts.ts";
import type { DrawingForm, DrawingOptions, Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("expression-to-nfa"),
  ...wording,
  expression: expressionSchema,
  options: optionsSchema,
});

/** With word labels, one arrow that reads `abb` would hand the expression `abb` back. */
function formOf(options: DrawingOptions): DrawingForm {
  return { ...drawingForm("nfa", options), wordLabels: false };
}

export const expressionToNfa: Exercise<z.infer<typeof schema>> = {
  label: "Expression to NFA",
  summary: "Students draw an NFA for a given regular expression.",
  schema,
  blank: { kind: "expression-to-nfa", ...NO_WORDING, expression: "", options: NO_OPTIONS },

  pose: ({ expression, options }) => ({
    prompt: "Draw an NFA that accepts the language of this regular expression.",
    alphabet: symbolsOfExpression(expression),
    expression,
    form: formOf(options),
  }),

  review({ expression, options }) {
    const nfa = soundExpression(expression, "the expression");
    return reviewDrawing(formOf(options), languageOf(nfa), nfa);
  },

  grade: ({ expression }, answer) => gradeNfa(languageOf(soundExpression(expression, "the expression")), answer),
};
