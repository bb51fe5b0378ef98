import { z } from "zod";
import { sortAlphabet } from "../../automata/symbols.ts";
import { drawingForm, gradeDrawing, reviewDrawing } from "../drawing.ts";
import { BLANK_KEY, hiddenKeySchema, soundKey, symbolsOfKey } from "../hidden-key.ts";
import { languageOf } from "../machines.ts";
import { ProblemFault } from "../problem-fault.ts";
import { alphabetSchema, machineTypeSchema, NO_OPTIONS, NO_WORDING, optionsSchema, wording } from "../spec-parts.ts";
import type { Exercise } from "../types.ts";

const schema = z.object({
  kind: z.literal("described-language"),
  ...wording,
  key: hiddenKeySchema,
  /** Symbols of the alphabet that the key does not mention. */
  moreSymbols: alphabetSchema(),
  answerWith: machineTypeSchema,
  options: optionsSchema,
});

export const describedLanguage: Exercise<z.infer<typeof schema>> = {
  label: "Machine for a described language",
  summary: "Students draw a DFA or NFA for a language that you describe in words. The key stays hidden.",
  schema,
  blank: {
    kind: "described-language",
    ...NO_WORDING,
    key: BLANK_KEY,
    moreSymbols: [],
    answerWith: "dfa",
    options: NO_OPTIONS,
  },

  pose: ({ key, moreSymbols, answerWith, options }) => ({
    prompt: `Draw ${answerWith === "dfa" ? "a DFA" : "an NFA"} that accepts this language.`,
    alphabet: sortAlphabet([...symbolsOfKey(key), ...moreSymbols]),
    form: drawingForm(answerWith, options),
  }),

  review({ description, key, moreSymbols, answerWith, options }) {
    const nfa = soundKey(key, moreSymbols);
    if (description.trim() === "") throw new ProblemFault("Describe the language: students see nothing else of it.");
    return reviewDrawing(drawingForm(answerWith, options), languageOf(nfa), nfa);
  },

  grade: ({ key, moreSymbols, answerWith, options }, answer) =>
    gradeDrawing(drawingForm(answerWith, options), languageOf(soundKey(key, moreSymbols)), answer),
};
