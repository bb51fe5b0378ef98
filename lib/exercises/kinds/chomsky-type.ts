import { z } from "zod";
import { cellFinding } from "../../grading/cells.ts";
import { digest } from "../../grading/digest.ts";
import { CORRECT, incorrect } from "../../grading/grade.ts";
import { classifyGrammar } from "../../grammar/classify.ts";
import { ANSWER_FIELD, fieldReader, typedAnswer } from "../fields.ts";
import { soundGrammar } from "../machines.ts";
import { grammarSchema, NO_WORDING, wording } from "../spec-parts.ts";
import type { Exercise } from "../types.ts";

const CHOICES = [
  { value: "3", label: "Type 3: regular (right-linear or left-linear)" },
  { value: "2", label: "Type 2: context-free" },
  { value: "1", label: "Type 1: context-sensitive (non-contracting)" },
  { value: "0", label: "Type 0: unrestricted" },
];

const schema = z.object({ kind: z.literal("chomsky-type"), ...wording, grammar: grammarSchema });

export const chomskyType: Exercise<z.infer<typeof schema>> = {
  label: "Chomsky type of a grammar",
  summary: "Students choose the most restricted type that a given grammar has.",
  schema,
  blank: { kind: "chomsky-type", ...NO_WORDING, grammar: "" },

  pose: ({ grammar }) => ({
    prompt: "Choose the most restricted type whose form all of this grammar's rules have.",
    alphabet: [],
    grammar,
    form: { type: "choice", choices: CHOICES },
  }),

  review({ grammar }) {
    const { type } = classifyGrammar(soundGrammar(grammar, "the grammar"));
    return { warnings: [], modelAnswer: typedAnswer([{ key: ANSWER_FIELD, text: String(type) }]) };
  },

  grade({ grammar }, answer) {
    const { type, reason } = classifyGrammar(soundGrammar(grammar, "the grammar"));
    const chosen = fieldReader(answer)(ANSWER_FIELD);
    if (Number(chosen) === type) return CORRECT;
    const kind = Number(chosen) < type ? "type-too-general" : "type-too-strict";
    const mistake = cellFinding(
      kind,
      ANSWER_FIELD,
      "Look again at the form of each rule.",
      `It is Type ${type}. ${reason}`,
    );
    return incorrect({
      summary: "That is not the grammar's type.",
      misconceptions: [mistake],
      mistakeKey: digest(chosen),
    });
  },
};
