/** Machines on dense integers: states are 0 to size − 1, and a symbol is its place in the sorted alphabet. */
import type { State } from "../diagram/types.ts";
import { createArrowTable } from "./arrow-table.ts";
import { ints, intsOf } from "./ints.ts";

export const EPSILON = -1;
/** The target of a missing arrow: the implicit dead state. */
export const NO_STATE = -1;

export type Ints = Readonly<Int32Array>;

interface Shared {
  /** Sorted by code point. */
  readonly alphabet: readonly string[];
  readonly size: number;
  /** 1 for each accepting state and 0 for the others. */
  readonly accepting: Ints;
  /** The drawn states, by number. Interim and constructed states come after them; `statesOf` names those too. */
  readonly states: readonly State[];
}

export interface Dfa extends Shared {
  readonly kind: "dfa";
  readonly start: number;
  /** `next[state * alphabet.length + symbol]` is a state or NO_STATE. */
  readonly next: Ints;
}

export interface Nfa extends Shared {
  readonly kind: "nfa";
  /** A drawing has one start state. A reversal has any number. */
  readonly starts: Ints;
  /** A state's arrows run from `firstArrow[state]` up to `firstArrow[state + 1]`: by symbol, ε first, none twice. */
  readonly firstArrow: Ints;
  readonly arrowSymbol: Ints;
  readonly arrowTarget: Ints;
}

export type Machine = Dfa | Nfa;

const UNNAMED: readonly State[] = Object.freeze([]);

export interface DfaParts extends Pick<Dfa, "alphabet" | "start" | "accepting" | "next"> {
  readonly states?: readonly State[];
}

export function createDfa({ alphabet, start, accepting, next, states = UNNAMED }: DfaParts): Dfa {
  return Object.freeze({ kind: "dfa", alphabet, size: accepting.length, accepting, states, start, next });
}

export interface NfaParts extends Pick<Nfa, "alphabet" | "accepting"> {
  readonly starts: ArrayLike<number>;
  /** Three numbers an arrow, in any order of arrows: source, symbol or EPSILON, target. */
  readonly arrows: readonly number[] | Ints;
  readonly states?: readonly State[];
}

export function createNfa({ alphabet, starts, accepting, arrows, states = UNNAMED }: NfaParts): Nfa {
  const size = accepting.length;
  const { firstArrow, arrowSymbol, arrowTarget } = createArrowTable(arrows, size);
  return Object.freeze({
    kind: "nfa",
    alphabet,
    size,
    accepting,
    states,
    starts: intsOf(starts),
    firstArrow,
    arrowSymbol,
    arrowTarget,
  });
}

/** Visits every arrow, by source and then by symbol. */
export function forEachArrow(machine: Machine, visit: (from: number, symbol: number, to: number) => void): void {
  const symbols = machine.alphabet.length;
  for (let from = 0; from < machine.size; from++) {
    if (machine.kind === "nfa") {
      for (let arrow = machine.firstArrow[from]; arrow < machine.firstArrow[from + 1]; arrow++) {
        visit(from, machine.arrowSymbol[arrow], machine.arrowTarget[arrow]);
      }
    } else {
      for (let symbol = 0; symbol < symbols; symbol++) {
        const to = machine.next[from * symbols + symbol];
        if (to !== NO_STATE) visit(from, symbol, to);
      }
    }
  }
}

export function acceptingStates(machine: Machine): number[] {
  const states: number[] = [];
  for (let state = 0; state < machine.size; state++) if (machine.accepting[state]) states.push(state);
  return states;
}

export function startsOf(machine: Machine): number[] {
  return machine.kind === "dfa" ? [machine.start] : Array.from(machine.starts);
}

/** In the form that `createNfa` takes, with `offset` added to every state. */
export function arrowsOf(machine: Machine, offset = 0): number[] {
  const arrows: number[] = [];
  forEachArrow(machine, (from, symbol, to) => arrows.push(from + offset, symbol, to + offset));
  return arrows;
}

export function toNfa(machine: Machine): Nfa {
  if (machine.kind === "nfa") return machine;
  return createNfa({ ...machine, starts: [machine.start], arrows: arrowsOf(machine) });
}

/** One start, no ε-arrow, and never two arrows on one symbol. Word labels have been split by now: see `checkDfa`. */
export function isDeterministic({ size, starts, firstArrow, arrowSymbol }: Nfa): boolean {
  for (let state = 0; state < size; state++) {
    let previous = EPSILON;
    for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1]; arrow++) {
      if (arrowSymbol[arrow] === previous) return false;
      previous = arrowSymbol[arrow];
    }
  }
  return starts.length === 1;
}

export function isComplete(dfa: Dfa): boolean {
  return !dfa.next.includes(NO_STATE);
}

/** The `accepting` array of a machine of this size in which these states accept. */
export function flagsOf(size: number, states: Iterable<number>): Int32Array {
  const flags = ints(size);
  for (const state of states) flags[state] = 1;
  return flags;
}
