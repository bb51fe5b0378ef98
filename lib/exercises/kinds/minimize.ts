import { z } from "zod";
import { diagramSchema } from "../../diagram/schema.ts";
import { EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { gradeDfa } from "../../grading/dfa-answer.ts";
import { findSurplusStates } from "../../grading/minimality.ts";
import { drawingForm, reviewDrawing } from "../drawing.ts";
import { languageOf, shown, soundDfa } from "../machines.ts";
import { ProblemFault } from "../problem-fault.ts";
import { NO_OPTIONS, NO_WORDING, optionsSchema, variantsSchema, wording } from "../spec-parts.ts";
import type { DrawingForm, DrawingOptions, Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("minimize"),
  ...wording,
  machine: diagramSchema,
  options: optionsSchema,
  variants: variantsSchema,
});

/** There is no cap on states, which would give the answer's size away. */
function formOf({ complete }: DrawingOptions): DrawingForm {
  return { ...drawingForm("dfa", { ...NO_OPTIONS, complete, minimal: true }), sameLanguageAsGiven: true };
}

export const minimizeDfa: Exercise<z.infer<typeof schema>> = {
  label: "Minimize a DFA",
  summary: "Students draw the minimal DFA for a given one.",
  schema,
  blank: { kind: "minimize", ...NO_WORDING, machine: EMPTY_DIAGRAM, options: NO_OPTIONS, variants: null },

  pose: ({ machine, options }) => ({
    prompt: "Draw the minimal DFA that accepts the same language as this one.",
    alphabet: machine.alphabet,
    machines: [shown("DFA", machine)],
    form: formOf(options),
  }),

  review({ machine, options }) {
    const dfa = soundDfa(machine, "the DFA");
    const key = languageOf(dfa);
    if (findSurplusStates(dfa, key).length === 0) {
      throw new ProblemFault("This DFA is already minimal, and handing it back does not pass. Add a state to merge.");
    }
    return reviewDrawing(formOf(options), key, dfa);
  },

  grade({ machine, options }, answer) {
    const dfa = soundDfa(machine, "the DFA");
    return gradeDfa({ ...formOf(options), key: languageOf(dfa), givenStates: dfa.size }, answer);
  },
};
