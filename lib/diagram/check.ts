/**
 * From a drawing to a machine, whose state `n` is `automaton.states[n]`. A sound drawing takes one quick pass. That
 * pass gives up at the first fault, and `findDefects` then describes them all.
 */
import { ints, withRoom } from "../automata/ints.ts";
import { createDfa, createNfa, type Dfa, EPSILON, isComplete, type Nfa, NO_STATE } from "../automata/machine.ts";
import { indexSymbols, sortAlphabet } from "../automata/symbols.ts";
import { type CheckOptions, findDefects, isSymbol, type MachineDefect } from "./defects.ts";
import type { Automaton } from "./types.ts";

export type Checked<Kind> =
  { readonly ok: true; readonly machine: Kind } | { readonly ok: false; readonly defects: readonly MachineDefect[] };

/** ε-arrows are allowed, and each word label is split by interim states, numbered after the drawn ones. */
export function checkNfa(automaton: Automaton, options: CheckOptions = {}): Checked<Nfa> {
  const index = indexDrawing(automaton, options);
  const machine = index && buildNfa(automaton, index);
  return machine ? { ok: true, machine } : { ok: false, defects: findDefects(automaton, "nfa", options) };
}

/** A missing arrow is NO_STATE, unless `complete` is asked for. The very same arrow twice is harmless. */
export function checkDfa(automaton: Automaton, options: CheckOptions = {}): Checked<Dfa> {
  const index = indexDrawing(automaton, options);
  const machine = index && buildDfa(automaton, index);
  if (machine && (!options.complete || isComplete(machine))) return { ok: true, machine };
  return { ok: false, defects: findDefects(automaton, "dfa", options) };
}

/** For an automaton known to be sound, such as a construction's result. Throws if it is not. */
export function nfaOf(automaton: Automaton): Nfa {
  return sound(checkNfa(automaton));
}

/** For an automaton known to be a DFA. Throws if it is not. */
export function dfaOf(automaton: Automaton): Dfa {
  return sound(checkDfa(automaton));
}

function sound<Kind>(checked: Checked<Kind>): Kind {
  if (!checked.ok) throw new Error(checked.defects[0].message);
  return checked.machine;
}

interface DrawingIndex {
  readonly alphabet: readonly string[];
  readonly symbolOf: ReadonlyMap<string, number>;
  readonly stateOf: ReadonlyMap<string, number>;
  readonly start: number;
  readonly accepting: Int32Array;
}

/** Below this, every character is one UTF-16 unit that NFC leaves alone. */
const FIRST_COMBINING_MARK = "\u0300";

function tidyAlphabet(given: readonly string[]): readonly string[] | null {
  const isTidy = (symbol: string, at: number): boolean =>
    symbol.length === 1 && symbol < FIRST_COMBINING_MARK && (at === 0 || given[at - 1] < symbol);
  if (given.every(isTidy)) return given;
  return given.every(isSymbol) ? sortAlphabet(given.map((symbol) => symbol.normalize("NFC"))) : null;
}

function indexDrawing(automaton: Automaton, options: CheckOptions): DrawingIndex | null {
  const { states } = automaton;
  const alphabet = tidyAlphabet(options.alphabet ?? automaton.alphabet);
  const stateOf = new Map<string, number>();
  for (let state = 0; state < states.length; state++) stateOf.set(states[state].id, state);
  const start = automaton.start === null ? undefined : stateOf.get(automaton.start);
  if (!alphabet || start === undefined || stateOf.size < states.length) return null;

  const accepting = ints(states.length);
  for (const id of automaton.accepting) {
    const state = stateOf.get(id);
    if (state === undefined) return null;
    accepting[state] = 1;
  }
  return { alphabet, symbolOf: indexSymbols(alphabet), stateOf, start, accepting };
}

function buildDfa({ states, transitions }: Automaton, index: DrawingIndex): Dfa | null {
  const { alphabet, symbolOf, stateOf, start, accepting } = index;
  const next = ints(states.length * alphabet.length).fill(NO_STATE);
  for (const arrow of transitions) {
    const from = stateOf.get(arrow.from);
    const to = stateOf.get(arrow.to);
    const symbol = symbolOf.get(arrow.read) ?? symbolOf.get(arrow.read.normalize("NFC"));
    if (from === undefined || to === undefined || symbol === undefined) return null;
    const cell = from * alphabet.length + symbol;
    if (next[cell] !== NO_STATE && next[cell] !== to) return null;
    next[cell] = to;
  }
  return createDfa({ alphabet, start, accepting, next, states });
}

function buildNfa({ states, transitions }: Automaton, index: DrawingIndex): Nfa | null {
  const { alphabet, symbolOf, stateOf, start } = index;
  let arrows = ints(3 * transitions.length);
  let filled = 0;
  const add = (from: number, symbol: number, to: number): void => {
    if (filled === arrows.length) arrows = withRoom(arrows, filled + 3);
    arrows[filled++] = from;
    arrows[filled++] = symbol;
    arrows[filled++] = to;
  };
  let size = states.length;
  let wordsSeen: Set<string> | undefined;

  for (const arrow of transitions) {
    let from = stateOf.get(arrow.from);
    const to = stateOf.get(arrow.to);
    if (from === undefined || to === undefined) return null;
    const single = arrow.read === "" ? EPSILON : symbolOf.get(arrow.read);
    if (single !== undefined) {
      add(from, single, to);
      continue;
    }
    const word = arrow.read.normalize("NFC");
    const key = `${from} ${to} ${word}`;
    wordsSeen ??= new Set();
    if (wordsSeen.has(key)) continue;
    wordsSeen.add(key);
    let unread = word.length;
    for (const letter of word) {
      const symbol = symbolOf.get(letter);
      if (symbol === undefined) return null;
      unread -= letter.length;
      const target = unread === 0 ? to : size++;
      add(from, symbol, target);
      from = target;
    }
  }
  const accepting = size === states.length ? index.accepting : withRoom(index.accepting, size).subarray(0, size);
  return createNfa({ alphabet, starts: [start], accepting, arrows: arrows.subarray(0, filled), states });
}
