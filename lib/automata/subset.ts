/**
 * The subset construction. Sets are numbered breadth first, symbols in order, and ∅ is a state if it is reached, so the
 * DFA is complete and canonical. There can be 2^n sets, hence the budget.
 */
import type { State } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import { type Budget, done, type Outcome, overBudget, STEPS_PER_CELL } from "./budget.ts";
import { ints, withRoom } from "./ints.ts";
import {
  createDfa,
  type Dfa,
  EPSILON,
  forEachArrow,
  isDeterministic,
  type Machine,
  type Nfa,
  NO_STATE,
} from "./machine.ts";
import { numberedStates, setName, statesOf } from "./names.ts";
import { BitsetStore, suitsBitsets } from "./subset-bits.ts";
import { ListStore } from "./subset-lists.ts";
import type { SubsetStore } from "./subset-store.ts";
import { WORD_BITS, WordStore } from "./subset-word.ts";

export interface Subsets {
  readonly dfa: Dfa;
  /** The NFA's states, in order, that a state of the DFA stands for. */
  readonly members: (state: number) => number[];
}

/** The textbook's construction: one state for each reachable, ε-closed set. */
export function subsetConstruction(nfa: Nfa, budget: Budget): Outcome<Subsets> {
  const everyState = ints(nfa.size).map((_, state) => state);
  const store = storeFor(nfa, everyState);
  const dfa = explore(store, nfa.alphabet, budget);
  return dfa.ok ? done({ dfa: dfa.value, members: (state) => store.members(state) }) : dfa;
}

/** The DFA's states, named as sets, to give to `toAutomaton`. A set too long for a name is d0, d1, … */
export function subsetStates(nfa: Nfa, { dfa, members }: Subsets): State[] {
  const states = statesOf(nfa);
  const names = Array.from(dfa.accepting, (_, subset) => {
    const set = members(subset);
    return set.length > LIMITS.nameLength / 2 ? `d${subset}` : setName(set.map((state) => states[state].name));
  });
  return numberedStates("d", names);
}

/** Some DFA for the same language, perhaps partial, by the quickest way. For the sets, use `subsetConstruction`. */
export function toDfa(machine: Machine, budget: Budget): Outcome<Dfa> {
  if (machine.kind === "dfa") return done(machine);
  const { size, alphabet } = machine;
  const fits = size < budget.states && size * alphabet.length * STEPS_PER_CELL <= budget.steps;
  if (fits && isDeterministic(machine)) return done(tabulate(machine));
  return explore(storeFor(machine, decisiveStates(machine)), alphabet, budget);
}

function tabulate(nfa: Nfa): Dfa {
  const symbols = nfa.alphabet.length;
  const next = ints(nfa.size * symbols).fill(NO_STATE);
  forEachArrow(nfa, (from, symbol, to) => {
    next[from * symbols + symbol] = to;
  });
  return createDfa({
    alphabet: nfa.alphabet,
    start: nfa.starts[0],
    accepting: nfa.accepting,
    next,
    states: nfa.states,
  });
}

/** The states that accept or read a symbol. Closed sets that agree on these behave alike. */
function decisiveStates({ size, accepting, firstArrow, arrowSymbol }: Nfa): Int32Array {
  const states = ints(size);
  let count = 0;
  for (let state = 0; state < size; state++) {
    const last = firstArrow[state + 1] - 1;
    if (accepting[state] || (last >= firstArrow[state] && arrowSymbol[last] !== EPSILON)) states[count++] = state;
  }
  return count === size ? states : states.subarray(0, count);
}

function storeFor(nfa: Nfa, kept: Int32Array): SubsetStore {
  if (nfa.size <= WORD_BITS) return new WordStore(nfa, kept);
  return suitsBitsets(nfa, kept.length) ? new BitsetStore(nfa, kept) : new ListStore(nfa, kept);
}

function explore(store: SubsetStore, alphabet: readonly string[], budget: Budget): Outcome<Dfa> {
  const symbols = alphabet.length;
  let next = ints(16 * symbols);
  for (let subset = 0; subset < store.size; subset++) {
    next = withRoom(next, (subset + 1) * symbols);
    store.expand(subset, next, subset * symbols);
    if (store.size > budget.states) return overBudget("The subset construction", budget, "states");
    if (store.steps + store.size * symbols * STEPS_PER_CELL > budget.steps) {
      return overBudget("The subset construction", budget, "steps");
    }
  }
  const accepting = ints(store.size);
  for (let subset = 0; subset < store.size; subset++) accepting[subset] = store.accepts(subset) ? 1 : 0;
  return done(createDfa({ alphabet, start: 0, accepting, next: next.subarray(0, store.size * symbols) }));
}
