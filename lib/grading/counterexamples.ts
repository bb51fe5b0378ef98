import type { Budget } from "../automata/budget.ts";
import { sameTable } from "../automata/canonical.ts";
import { firstDifference } from "../automata/equivalence.ts";
import type { Dfa } from "../automata/machine.ts";
import { firstWordOutside } from "../automata/product.ts";
import type { Counterexample, Grade } from "./grade.ts";

/** Enough for every pair of states of two full-sized diagrams. Past it, only the first wrong word is shown. */
const SECOND_WORD_BUDGET: Budget = { states: 260_000, steps: 40_000_000 };

export type WrongWords = Pick<Grade, "counterexample" | "wronglyAccepted" | "wronglyRejected">;

/** The verdict itself: null when the languages are equal. Both DFAs are minimal, canonical and over one alphabet. */
export function firstCounterexample(key: Dfa, answer: Dfa): Counterexample | null {
  const difference = sameTable(key, answer) ? null : firstDifference(key, answer);
  return difference && { word: difference.word, shouldAccept: difference.acceptedBy === "left" };
}

/** The first wrong word of each sort; null when the languages are equal. */
export function findWrongWords(key: Dfa, answer: Dfa): WrongWords | null {
  const counterexample = firstCounterexample(key, answer);
  if (!counterexample) return null;
  const { word, shouldAccept } = counterexample;
  const [accepter, rejecter] = shouldAccept ? [answer, key] : [key, answer];
  const search = firstWordOutside(accepter, rejecter, SECOND_WORD_BUDGET);
  const other = search.ok ? search.value : null;
  return { counterexample, wronglyAccepted: shouldAccept ? other : word, wronglyRejected: shouldAccept ? word : other };
}
