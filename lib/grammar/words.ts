/** A grammar's words up to a length, and its comparison with a regular language that far. */
import { type Budget, done, type Outcome } from "../automata/budget.ts";
import type { Difference } from "../automata/equivalence.ts";
import { listWords } from "../automata/listing.ts";
import type { Dfa } from "../automata/machine.ts";
import { compareWords } from "../automata/symbols.ts";
import { classifyGrammar } from "./classify.ts";
import { contextFreeWords } from "./context-free.ts";
import type { Grammar } from "./grammar.ts";
import { rewrittenWords } from "./rewriting.ts";

/** All the words up to `maxLength`, by length and then code point. For Type 0 this is mostly over budget. */
export function grammarWords(grammar: Grammar, maxLength: number, budget: Budget): Outcome<string[]> {
  const { type } = classifyGrammar(grammar);
  const words =
    type >= 2 ? contextFreeWords(grammar, maxLength, budget) : rewrittenWords(grammar, maxLength, type === 0, budget);
  return words.ok ? done(words.value.sort(compareWords)) : words;
}

export interface BoundedComparison {
  /** Nothing is known of longer words: whether a context-free language equals a regular one cannot be decided. */
  readonly upTo: number;
  /** The grammar is on the left. */
  readonly difference: Difference | null;
  /** A sentence that gives the bound with the finding. */
  readonly summary: string;
}

export function compareUpTo(grammar: Grammar, dfa: Dfa, maxLength: number, budget: Budget): Outcome<BoundedComparison> {
  const derived = grammarWords(grammar, maxLength, budget);
  if (!derived.ok) return derived;
  const difference = firstMismatch(derived.value, listWords(dfa, derived.value.length + 1, maxLength));
  const finding = difference
    ? `the first to differ is ${difference.word === "" ? "the empty word" : `“${difference.word}”`}, which the grammar ${difference.acceptedBy === "left" ? "derives" : "does not derive"}`
    : "the two agree; longer words were not checked";
  return done({ upTo: maxLength, difference, summary: `On words of length up to ${maxLength}, ${finding}.` });
}

function firstMismatch(left: readonly string[], right: readonly string[]): Difference | null {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  if (at === left.length && at === right.length) return null;
  const leftIsFirst = at === right.length || (at < left.length && compareWords(left[at], right[at]) < 0);
  return leftIsFirst ? { word: left[at], acceptedBy: "left" } : { word: right[at], acceptedBy: "right" };
}
