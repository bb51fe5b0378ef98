import { z } from "zod";
import { APP_BUDGET } from "../../automata/budget.ts";
import { type Difference, firstDifference } from "../../automata/equivalence.ts";
import type { Dfa } from "../../automata/machine.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { parseGrammar } from "../../grammar/parse.ts";
import { grammarToNfa } from "../../grammar/to-nfa.ts";
import { compareUpTo } from "../../grammar/words.ts";
import { BLANK_KEY, hiddenKeySchema, soundKey } from "../hidden-key.ts";
import { languageOf, soundGrammar } from "../machines.ts";
import { ProblemFault } from "../problem-fault.ts";
import { grammarSchema, NO_WORDING, wholeNumber, wording } from "../spec-parts.ts";
import { gradeGrammar, reviewGrammarFor } from "../typed-language.ts";
import type { Exercise } from "../types.ts";

export const LONGEST_CHECK = 20;

const schema = z.object({
  kind: z.literal("grammar-to-type-3"),
  ...wording,
  grammar: grammarSchema,
  key: hiddenKeySchema,
  /** Whether a grammar's language equals the key's cannot be decided, so words are compared up to this length. */
  checkUpTo: wholeNumber(1, LONGEST_CHECK, "The length to check up to"),
});

function mismatch({ word, acceptedBy }: Difference): ProblemFault {
  const shown = word === "" ? "the empty word" : `“${word}”`;
  const finding =
    acceptedBy === "left"
      ? `derives ${shown}, but the key rejects it`
      : `does not derive ${shown}, but the key accepts it`;
  return new ProblemFault(`The key does not match the grammar, which ${finding}.`);
}

/** Throws if they differ, and otherwise says how far that is known. */
function compare(grammar: Grammar, key: Dfa, upTo: number): string {
  const regular = grammarToNfa(grammar);
  if (regular) {
    const difference = firstDifference(languageOf(regular), key);
    if (difference) throw mismatch(difference);
    return "The grammar shown is already Type 3, and handing it back does not pass.";
  }
  const compared = compareUpTo(grammar, key, upTo, APP_BUDGET);
  if (!compared.ok) throw new ProblemFault(`${compared.message} Check up to a shorter length.`);
  if (compared.value.difference) throw mismatch(compared.value.difference);
  return `The key agrees with the grammar on all words up to length ${upTo}. Longer words were not checked.`;
}

export const grammarToType3: Exercise<z.infer<typeof schema>> = {
  label: "Grammar to Type-3 grammar",
  summary: "Students write a Type-3 grammar for the language of a grammar that you show. The key stays hidden.",
  schema,
  blank: { kind: "grammar-to-type-3", ...NO_WORDING, grammar: "", key: BLANK_KEY, checkUpTo: 8 },

  pose({ grammar }) {
    const parsed = parseGrammar(grammar);
    return {
      prompt: "Write a Type-3 grammar that derives the same language as this grammar.",
      alphabet: parsed.ok ? parsed.grammar.terminals : [],
      grammar,
      form: { type: "grammar" },
    };
  },

  review(spec) {
    const grammar = soundGrammar(spec.grammar, "the grammar");
    const nfa = soundKey(spec.key, grammar.terminals);
    const foreign = nfa.alphabet.find((symbol) => !grammar.terminals.includes(symbol));
    if (foreign)
      throw new ProblemFault(`The key has the symbol “${foreign}”, which is not one of the grammar's terminals.`);
    const key = languageOf(nfa);
    const checked = compare(grammar, key, spec.checkUpTo);
    const { warnings, modelAnswer } = reviewGrammarFor(key, nfa);
    return { warnings: [...warnings, checked], modelAnswer };
  },

  grade({ grammar, key }, answer) {
    return gradeGrammar(languageOf(soundKey(key, soundGrammar(grammar, "the grammar").terminals)), answer);
  },
};
