import type { Automaton } from "../types.ts";
import { compareReads } from "./label-text.ts";

/** All the transitions of one ordered pair of states, which are drawn as one arrow. */
export interface Link {
  readonly key: string;
  readonly from: string;
  readonly to: string;
  /** Distinct and sorted; "" is ε. */
  readonly reads: readonly string[];
}

/** Distinct for distinct pairs, whatever the ids contain. */
export function arrowKey(from: string, to: string): string {
  return `${from.length}:${from}>${to}`;
}

/** Transitions to or from a state that does not exist cannot be drawn, and are left out. */
export function linksOf({ states, transitions }: Automaton): Link[] {
  const known = new Set(states.map((state) => state.id));
  const pairs = new Map<string, { from: string; to: string; reads: Set<string> }>();
  for (const { from, read, to } of transitions) {
    if (!known.has(from) || !known.has(to)) continue;
    const key = arrowKey(from, to);
    const pair = pairs.get(key) ?? { from, to, reads: new Set<string>() };
    pair.reads.add(read);
    pairs.set(key, pair);
  }
  return Array.from(pairs, ([key, { from, to, reads }]) => ({ key, from, to, reads: [...reads].sort(compareReads) }));
}
