/**
 * From a drawing to a machine, whose state `n` is `automaton.states[n]`. A sound drawing takes one quick pass. That
 * pass gives up at the first fault, and `findDefects` then describes them all.
 */
import { ints } from "../automata/ints.ts";
import {
  createDfa,
  createNfa,
  type Dfa,
  EPSILON,
  isComplete,
  type Nfa,
  type NfaParts,
  NO_STATE,
} from "../automata/machine.ts";
import { findSymbol, sortAlphabet } from "../automata/symbols.ts";
import { type CheckOptions, findDefects, isSymbol, type MachineDefect } from "./defects.ts";
import { StateIndex } from "./state-index.ts";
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
  readonly stateIndex: StateIndex;
  readonly start: number;
  readonly accepting: Int32Array;
}

/** Below this, every character is one UTF-16 unit that NFC leaves alone. */
const FIRST_COMBINING_MARK = 0x300;

function isPlain(text: string): boolean {
  return text.length === 1 && text.charCodeAt(0) < FIRST_COMBINING_MARK;
}

function tidyAlphabet(given: readonly string[]): readonly string[] | null {
  if (given.every((symbol, at) => isPlain(symbol) && (at === 0 || given[at - 1] < symbol))) return given;
  return given.every(isSymbol) ? sortAlphabet(given.map((symbol) => symbol.normalize("NFC"))) : null;
}

/** The place in the alphabet of a label that is one symbol, or -1. */
function symbolOf(alphabet: readonly string[], read: string): number {
  if (isPlain(read)) return findSymbol(alphabet, read.charCodeAt(0));
  const tidy = read.normalize("NFC");
  const symbol = findSymbol(alphabet, tidy.codePointAt(0) ?? -1);
  return symbol >= 0 && alphabet[symbol] === tidy ? symbol : -1;
}

function indexDrawing(automaton: Automaton, options: CheckOptions): DrawingIndex | null {
  const alphabet = tidyAlphabet(options.alphabet ?? automaton.alphabet);
  const stateIndex = new StateIndex(automaton.states);
  const start = automaton.start === null ? NO_STATE : stateIndex.numberOf(automaton.start);
  if (!alphabet || start === NO_STATE || stateIndex.hasDuplicates) return null;

  const accepting = ints(automaton.states.length);
  for (const id of automaton.accepting) {
    const state = stateIndex.numberOf(id);
    if (state === NO_STATE) return null;
    accepting[state] = 1;
  }
  return { alphabet, stateIndex, start, accepting };
}

function buildDfa({ states, transitions }: Automaton, index: DrawingIndex): Dfa | null {
  const { alphabet, stateIndex, start, accepting } = index;
  const next = ints(states.length * alphabet.length).fill(NO_STATE);
  for (const arrow of transitions) {
    const from = stateIndex.numberOf(arrow.from);
    const to = stateIndex.numberOf(arrow.to);
    const symbol = symbolOf(alphabet, arrow.read);
    if (from === NO_STATE || to === NO_STATE || symbol < 0) return null;
    const cell = from * alphabet.length + symbol;
    if (next[cell] !== NO_STATE && next[cell] !== to) return null;
    next[cell] = to;
  }
  return createDfa({ alphabet, start, accepting, next, states });
}

function buildNfa({ states, transitions }: Automaton, index: DrawingIndex): Nfa | null {
  const { alphabet, stateIndex, start, accepting } = index;
  const arrows = ints(3 * transitions.length);
  let words: Map<string, WordArrow> | undefined;
  let filled = 0;
  for (let at = 0, from = NO_STATE; at < transitions.length; at++) {
    const arrow = transitions[at];
    from = stateIndex.numberFrom(from, arrow.from);
    const to = stateIndex.numberOf(arrow.to);
    if (from === NO_STATE || to === NO_STATE) return null;
    const symbol = arrow.read === "" ? EPSILON : symbolOf(alphabet, arrow.read);
    if (symbol >= 0 || arrow.read === "") {
      arrows[filled++] = from;
      arrows[filled++] = symbol;
      arrows[filled++] = to;
    } else {
      const word = arrow.read.normalize("NFC");
      words ??= new Map();
      words.set(`${from} ${to} ${word}`, { from, word, to });
    }
  }
  const parts = { alphabet, starts: [start], accepting, arrows, states };
  return words ? splitWords({ ...parts, arrows: arrows.subarray(0, filled) }, [...words.values()]) : createNfa(parts);
}

interface WordArrow {
  readonly from: number;
  readonly word: string;
  readonly to: number;
}

/** Null if a word has a foreign symbol. */
function splitWords(parts: NfaParts, words: readonly WordArrow[]): Nfa | null {
  const symbols = new Map(parts.alphabet.map((symbol, index) => [symbol.codePointAt(0), index]));
  const arrows = ints(words.reduce((sum, { word }) => sum + 3 * word.length, parts.arrows.length));
  arrows.set(parts.arrows);
  let filled = parts.arrows.length;
  let size = parts.accepting.length;
  for (const { from, word, to } of words) {
    for (let at = 0, state = from; at < word.length; ) {
      const symbol = symbols.get(word.codePointAt(at));
      if (symbol === undefined) return null;
      at += parts.alphabet[symbol].length;
      arrows[filled++] = state;
      arrows[filled++] = symbol;
      state = at === word.length ? to : size++;
      arrows[filled++] = state;
    }
  }
  const accepting = ints(size);
  accepting.set(parts.accepting);
  return createNfa({ ...parts, accepting, arrows: arrows.subarray(0, filled) });
}
