import { pairKey } from "../diagram/keys.ts";
import type { Automaton, State } from "../diagram/types.ts";
import { FormatError } from "./types.ts";
import { quote, quoteAll } from "./wording.ts";

export interface Arrow {
  readonly from: string;
  readonly to: string;
  readonly reads: string[];
}

/** One arrow for each ordered pair of states, with all that it reads. */
export function arrowsOf({ transitions }: Automaton): Arrow[] {
  const arrows = new Map<string, Arrow>();
  for (const { from, read, to } of transitions) {
    const pair = pairKey({ from, to });
    const arrow = arrows.get(pair) ?? { from, to, reads: [] };
    if (!arrow.reads.includes(read)) arrow.reads.push(read);
    arrows.set(pair, arrow);
  }
  return [...arrows.values()];
}

/** Gives each state a distinct handle: the one that `preferred` picks, with a suffix if another state has it already. */
export function handlesOf(
  { states }: Automaton,
  preferred: (state: State, index: number) => string,
): (id: string) => string {
  const wanted = states.map(preferred);
  const reserved = new Set(wanted);
  const uses = new Map<string, number>();
  const handles = new Map<string, string>();
  wanted.forEach((handle, index) => {
    let use = (uses.get(handle) ?? 0) + 1;
    while (use > 1 && reserved.has(`${handle}_${use}`)) use++;
    uses.set(handle, use);
    handles.set(states[index].id, use === 1 ? handle : `${handle}_${use}`);
  });
  return (id) => {
    const handle = handles.get(id);
    if (handle === undefined) throw new FormatError(`The state ${quote(id)} is used, but does not exist.`);
    return handle;
  };
}

/** A name such as q0 serves as its own identifier in a diagram's source; it cannot be a keyword. */
export function identifierOf({ name }: State, index: number): string {
  return /^(?:[a-zA-Z]\d+|[A-Z])$/.test(name) ? name : `s${index}`;
}

/** For formats that store no alphabet, and so keep only the symbols that they write down. */
export function warnOfLostSymbols(
  automaton: Automaton,
  kept: Iterable<string> = automaton.transitions.flatMap(({ read }) => [...read]),
): string[] {
  const lost = new Set(automaton.alphabet);
  for (const symbol of kept) lost.delete(symbol);
  return lost.size > 0 ? [`This format stores no alphabet, so unused symbols are left out: ${quoteAll(lost)}.`] : [];
}

const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu;

/** A name or note without the control characters that no diagram source can hold. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, " ");
}

export function warnOfUnprintableNames({ states }: Automaton): string[] {
  const changed = states.map(({ name }) => name).filter((name) => printable(name) !== name);
  return changed.length > 0 ? [`Control characters in names are written as spaces: ${quoteAll(changed)}.`] : [];
}
