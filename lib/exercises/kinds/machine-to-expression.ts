import { z } from "zod";
import { APP_BUDGET } from "../../automata/budget.ts";
import { diagramSchema } from "../../diagram/schema.ts";
import { EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { gradeTyped } from "../../grading/nfa-answer.ts";
import { machineToRegex } from "../../regex/eliminate.ts";
import { printRegex } from "../../regex/print.ts";
import { ANSWER_FIELD, fieldReader } from "../fields.ts";
import { languageOf, shown, soundExpression, soundNfa } from "../machines.ts";
import { NO_WORDING, variantsSchema, wording } from "../spec-parts.ts";
import { reviewTyped } from "../typed-language.ts";
import type { Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("machine-to-expression"),
  ...wording,
  machine: diagramSchema,
  variants: variantsSchema,
});

export const machineToExpression: Exercise<z.infer<typeof schema>> = {
  label: "Machine to expression",
  summary: "Students write a regular expression for a given machine.",
  schema,
  blank: { kind: "machine-to-expression", ...NO_WORDING, machine: EMPTY_DIAGRAM, variants: null },

  pose: ({ machine }) => ({
    prompt: "Write a regular expression for the language that this machine accepts.",
    alphabet: machine.alphabet,
    machines: [shown("Machine", machine)],
    form: { type: "expression" },
  }),

  review({ machine }) {
    const nfa = soundNfa(machine, "the machine");
    const key = languageOf(nfa);
    const model = machineToRegex(nfa, APP_BUDGET);
    return reviewTyped(key, model.ok ? printRegex(model.value) : null);
  },

  grade({ machine }, answer) {
    const written = soundExpression(fieldReader(answer)(ANSWER_FIELD), "the answer");
    return gradeTyped(languageOf(soundNfa(machine, "the machine")), written, "expression");
  },
};
