/** What the exercises that are answered by an expression or a grammar have in common. */
import type { Dfa, Machine } from "../automata/machine.ts";
import type { Diagram } from "../diagram/types.ts";
import type { Grade } from "../grading/grade.ts";
import { gradeTyped } from "../grading/nfa-answer.ts";
import { machineToGrammar } from "../grammar/from-machine.ts";
import { printGrammar } from "../grammar/print.ts";
import { grammarToNfa } from "../grammar/to-nfa.ts";
import { LIMITS } from "../limits.ts";
import { ANSWER_FIELD, fieldReader, typedAnswer } from "./fields.ts";
import { languageWarnings, soundGrammar } from "./machines.ts";
import { ProblemFault } from "./problem-fault.ts";
import type { Review } from "./types.ts";

const COMFORTABLE_LENGTH = 300;

/** `model` is null when none was found within the limit on a typed answer. */
export function reviewTyped(key: Dfa, model: string | null): Omit<Review, "errors"> {
  const warnings = languageWarnings(key);
  if (model === null || model.length > LIMITS.fieldLength) {
    const limit = LIMITS.fieldLength.toLocaleString("en-US");
    return {
      warnings: [...warnings, `No answer was found within the limit of ${limit} characters.`],
      modelAnswer: null,
    };
  }
  if (model.length > COMFORTABLE_LENGTH) warnings.push(`The answer is long: the model has ${model.length} characters.`);
  return { warnings, modelAnswer: typedAnswer([{ key: ANSWER_FIELD, text: model }]) };
}

export function reviewGrammarFor(key: Dfa, machine: Machine): Omit<Review, "errors"> {
  const smaller = machine.size <= key.size ? machine : key;
  return reviewTyped(key, smaller.size > LIMITS.fieldLength ? null : printGrammar(machineToGrammar(smaller)));
}

export function gradeGrammar(key: Dfa, answer: Diagram): Grade {
  const nfa = grammarToNfa(soundGrammar(fieldReader(answer)(ANSWER_FIELD), "the answer"));
  if (!nfa) throw new ProblemFault("The answer is not a Type-3 grammar.");
  return gradeTyped(key, nfa, "grammar");
}
