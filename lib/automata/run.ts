/** Running a word, by keeping the set of active states. A symbol outside the alphabet leaves none active. */
import { closure, move, StateSet } from "./closure.ts";
import { type Dfa, type Machine, type Nfa, NO_STATE, toNfa } from "./machine.ts";
import { symbolsOf } from "./symbols.ts";

export interface Run {
  readonly accepted: boolean;
  /** The active states before any symbol, and then after each: one more set than the word has symbols. */
  readonly sets: readonly (readonly number[])[];
}

function* activeSets(nfa: Nfa, word: string): Generator<number[]> {
  const scratch = new StateSet(nfa);
  let active = closure(nfa, nfa.starts, scratch);
  yield active;
  for (const symbol of symbolsOf(word)) {
    active = closure(nfa, move(nfa, active, symbol, scratch), scratch);
    yield active;
  }
}

export function run(machine: Machine, word: string): Run {
  const sets = [...activeSets(toNfa(machine), word)];
  return { accepted: holdsAccepting(machine, sets[sets.length - 1]), sets };
}

export function accepts(machine: Machine, word: string): boolean {
  if (machine.kind === "dfa") return machine.accepting[stateAfter(machine, word)] === 1;
  let last: number[] = [];
  for (const active of activeSets(machine, word)) last = active;
  return holdsAccepting(machine, last);
}

/** Where a DFA is after a word, or NO_STATE if an arrow was missing. */
export function stateAfter(dfa: Dfa, word: string): number {
  let state = dfa.start;
  for (const symbol of symbolsOf(word)) {
    const index = dfa.alphabet.indexOf(symbol);
    state = index < 0 ? NO_STATE : dfa.next[state * dfa.alphabet.length + index];
    if (state === NO_STATE) break;
  }
  return state;
}

export function holdsAccepting(machine: Machine, states: readonly number[]): boolean {
  return states.some((state) => machine.accepting[state] === 1);
}
