import type { Nfa } from "../../automata/machine.ts";
import { holdsAccepting, run } from "../../automata/run.ts";
import { symbolsOf } from "../../automata/symbols.ts";
import { isEpsilon } from "../../formats/labels.ts";
import { checkNfa } from "../check.ts";
import type { Automaton, Mark, State, Transition } from "../types.ts";
import { symbolsRead } from "./alphabet.ts";

/** Where a machine is after a prefix of the word. */
export interface Moment {
  readonly states: readonly State[];
  /** Some branch is partway along an arrow that reads a word. */
  readonly isMidArrow: boolean;
  readonly accepts: boolean;
}

/** Any drawing with a start runs, as an NFA, whatever its defects: that is how its author finds them. */
export function runnable(automaton: Automaton): Nfa | null {
  const checked = checkNfa(automaton, { alphabet: [...symbolsRead(automaton)] });
  return checked.ok ? checked.machine : null;
}

/** One moment before the first symbol, and one after each. */
export function momentsOf(machine: Nfa, word: string): Moment[] {
  const drawn = machine.states;
  return run(machine, word).sets.map((set) => ({
    states: set.toSorted((a, b) => a - b).flatMap((state) => drawn[state] ?? []),
    isMidArrow: set.some((state) => state >= drawn.length),
    accepts: holdsAccepting(machine, set),
  }));
}

/** The length of the shortest prefix that one run accepts and the other does not. */
export function partingStep(left: readonly Moment[], right: readonly Moment[]): number | null {
  const step = left.findIndex((moment, at) => moment.accepts !== right[at].accepts);
  return step < 0 ? null : step;
}

/** The active states after `step` symbols, and the arrows that led to them. */
export function markAt(automaton: Automaton, word: string, moments: readonly Moment[], step: number): Mark {
  const symbols = symbolsOf(word);
  const wasActive = (id: string, at: number): boolean => at >= 0 && moments[at].states.some((state) => state.id === id);
  const isTaken = ({ from, read }: Transition): boolean =>
    read === ""
      ? wasActive(from, step)
      : [...read].some(
          (_, at) => wasActive(from, step - at - 1) && read.startsWith(symbols.slice(step - at - 1, step).join("")),
        );
  return {
    tone: "active",
    states: moments[step].states.map(({ id }) => id),
    arrows: automaton.transitions.filter(isTaken),
  };
}

/** The words in a typed list; at least one. Commas and spaces part them, and ε is spelled out, unless those are symbols. */
export function readTestWords(typed: string, alphabet: readonly string[]): string[] {
  const words = [""];
  for (const symbol of symbolsOf(typed)) {
    if (/[,\s]/u.test(symbol) && !alphabet.includes(symbol)) words.push("");
    else words[words.length - 1] += symbol;
  }
  const isSpelledEpsilon = (word: string): boolean =>
    isEpsilon(word) && [...word].some((symbol) => !alphabet.includes(symbol));
  const read = words.filter((word) => word !== "").map((word) => (isSpelledEpsilon(word) ? "" : word));
  return read.length > 0 ? [...new Set(read)] : [""];
}
