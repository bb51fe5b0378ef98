import { z } from "zod";
import { diagramSchema } from "../../diagram/schema.ts";
import { EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { languageOf, shown, soundNfa } from "../machines.ts";
import { NO_WORDING, variantsSchema, wording } from "../spec-parts.ts";
import { gradeGrammar, reviewGrammarFor } from "../typed-language.ts";
import type { Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("machine-to-grammar"),
  ...wording,
  machine: diagramSchema,
  variants: variantsSchema,
});

export const machineToGrammar: Exercise<z.infer<typeof schema>> = {
  label: "Machine to Type-3 grammar",
  summary: "Students write a right-linear or left-linear grammar for a given machine.",
  schema,
  blank: { kind: "machine-to-grammar", ...NO_WORDING, machine: EMPTY_DIAGRAM, variants: null },

  pose: ({ machine }) => ({
    prompt: "Write a Type-3 grammar for the language that this machine accepts.",
    alphabet: machine.alphabet,
    machines: [shown("Machine", machine)],
    form: { type: "grammar" },
  }),

  review({ machine }) {
    const nfa = soundNfa(machine, "the machine");
    return reviewGrammarFor(languageOf(nfa), nfa);
  },

  grade: ({ machine }, answer) => gradeGrammar(languageOf(soundNfa(machine, "the machine")), answer),
};
