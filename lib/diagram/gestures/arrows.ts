import { alternativesOf, readAlternative, unquote } from "../../formats/labels.ts";
import type { Edit } from "../edits.ts";
import type { Automaton, Diagram, Transition } from "../types.ts";
import type { Pair } from "./items.ts";

export function readsBetween({ transitions }: Automaton, { from, to }: Pair): string[] {
  return transitions.filter((arrow) => arrow.from === from && arrow.to === to).map(({ read }) => read);
}

/** What a typed label reads. Spaces part its symbols as commas do, unless they are quoted or in the alphabet. */
export function readTypedLabel(text: string, alphabet: readonly string[]): string[] {
  const spellings = alternativesOf(text).flatMap((spelling) =>
    alphabet.includes(" ") || unquote(spelling) !== null ? [spelling] : spelling.split(/\s+/u),
  );
  return [...new Set(spellings.map(readAlternative))];
}

/**
 * Changes only what differs between the label that this user saw and the one they leave, so that a symbol which a
 * teammate added or removed meanwhile stays as the teammate left it.
 */
export function relabel({ from, to }: Pair, seen: readonly string[], wanted: readonly string[]): Edit[] {
  const added = [...new Set(wanted)].filter((read) => !seen.includes(read));
  const removed = seen.filter((read) => !wanted.includes(read));
  return [
    ...added.map((read): Edit => ({ kind: "add-transition", from, read, to })),
    ...removed.map((read): Edit => ({ kind: "remove-transition", from, read, to })),
  ];
}

/** Moves a whole label to another pair of states, where it joins any arrow that is already there. */
export function redirect(diagram: Diagram, pair: Pair, next: Pair): Edit[] {
  if (pair.from === next.from && pair.to === next.to) return [];
  const reads = readsBetween(diagram, pair);
  return [...relabel(next, [], reads), ...relabel(pair, reads, [])];
}

export function straighten(diagram: Diagram, pairs: readonly Pair[]): Edit[] {
  return diagram.bends
    .filter((bend) => pairs.some(({ from, to }) => bend.from === from && bend.to === to))
    .map(({ from, to }) => ({ kind: "set-bend", from, to, amount: null }));
}

/** Each state and symbol that no arrow leaves by. */
export function missingArrows(automaton: Automaton, alphabet: readonly string[]): Omit<Transition, "to">[] {
  const reads = new Map(automaton.states.map(({ id }) => [id, new Set<string>()]));
  for (const { from, read } of automaton.transitions) reads.get(from)?.add(read);
  return [...reads].flatMap(([from, has]) => alphabet.filter((read) => !has.has(read)).map((read) => ({ from, read })));
}
