import { ints } from "./ints.ts";
import { createDfa, createNfa, type Dfa, EPSILON, forEachArrow, type Machine, type Nfa, NO_STATE } from "./machine.ts";
import { indexSymbols, sameAlphabet, sortAlphabet } from "./symbols.ts";

/** The same machine over its own symbols and these. No arrow reads the new ones, so the language stays the same. */
export function widenAlphabet(machine: Dfa, symbols: readonly string[]): Dfa;
export function widenAlphabet(machine: Nfa, symbols: readonly string[]): Nfa;
export function widenAlphabet(machine: Machine, symbols: readonly string[]): Machine;
export function widenAlphabet(machine: Machine, symbols: readonly string[]): Machine {
  const alphabet = sortAlphabet([...machine.alphabet, ...symbols]);
  if (sameAlphabet(alphabet, machine.alphabet)) return machine;
  const index = indexSymbols(alphabet);
  const moved = machine.alphabet.map((symbol) => index.get(symbol) ?? EPSILON);
  if (machine.kind === "nfa") {
    const arrows: number[] = [];
    forEachArrow(machine, (from, symbol, to) => arrows.push(from, symbol === EPSILON ? EPSILON : moved[symbol], to));
    return createNfa({ ...machine, alphabet, arrows });
  }
  const next = ints(machine.size * alphabet.length).fill(NO_STATE);
  forEachArrow(machine, (from, symbol, to) => {
    next[from * alphabet.length + moved[symbol]] = to;
  });
  return createDfa({ ...machine, alphabet, next });
}

/** A DFA's arrows as a total function on the symbols of a wider alphabet. NO_STATE leads to itself. */
export function stepperOver(dfa: Dfa, alphabet: readonly string[]): (state: number, symbol: number) => number {
  const { next } = dfa;
  const symbols = dfa.alphabet.length;
  if (symbols === alphabet.length)
    return (state, symbol) => (state === NO_STATE ? state : next[state * symbols + symbol]);
  const index = indexSymbols(dfa.alphabet);
  const own = alphabet.map((symbol) => index.get(symbol) ?? -1);
  return (state, symbol) => (state === NO_STATE || own[symbol] < 0 ? NO_STATE : next[state * symbols + own[symbol]]);
}

/** 1 or 0, also for NO_STATE. */
export function acceptance(dfa: Dfa, state: number): number {
  return state === NO_STATE ? 0 : dfa.accepting[state];
}
