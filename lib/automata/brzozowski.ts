/**
 * Brzozowski's minimization: reverse and determinize, twice. The reversals keep a set of start states: one new start
 * would make the first subset differ from an equivalent later one. The middle DFA can be exponential.
 */
import { type Budget, done, type Outcome } from "./budget.ts";
import type { Dfa, Machine, Nfa } from "./machine.ts";
import { reverse } from "./operations.ts";
import { type Subsets, subsetConstruction } from "./subset.ts";

export interface Pass {
  readonly reversed: Nfa;
  readonly subsets: Subsets;
}

/** A DFA for the reversed language. It is minimal if the input is a DFA whose states can all be reached. */
export function reverseAndDeterminize(machine: Machine, budget: Budget): Outcome<Pass> {
  const reversed = reverse(machine);
  const subsets = subsetConstruction(reversed, budget);
  return subsets.ok ? done({ reversed, subsets: subsets.value }) : subsets;
}

/** The same result as `minimalDfa`. */
export function minimizeByReversal(machine: Machine, budget: Budget): Outcome<Dfa> {
  const first = reverseAndDeterminize(machine, budget);
  if (!first.ok) return first;
  const second = reverseAndDeterminize(first.value.subsets.dfa, budget);
  return second.ok ? done(second.value.subsets.dfa) : second;
}
