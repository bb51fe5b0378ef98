import type { Diagram } from "../diagram/types.ts";

const meanings = new WeakMap<Diagram, string>();

function meaningOf(diagram: Diagram): string {
  const known = meanings.get(diagram);
  if (known !== undefined) return known;
  const unordered = (parts: readonly unknown[]): string[] => parts.map((part) => JSON.stringify(part)).sort();
  const meaning = JSON.stringify([
    diagram.start,
    unordered(diagram.states.map(({ id, name }) => [id, name])),
    unordered(diagram.accepting),
    unordered(diagram.transitions.map(({ from, read, to }) => [from, read, to])),
    unordered(diagram.fields.map(({ key, text }) => [key, text])),
  ]);
  meanings.set(diagram, meaning);
  return meaning;
}

/** Whether two drawings differ in nothing that a grader reads: positions, bends and notes do not count. */
export function isSameAnswer(one: Diagram, other: Diagram): boolean {
  return meaningOf(one) === meaningOf(other);
}
