import { diffDiagrams } from "../diff.ts";
import type { Edit } from "../edits.ts";
import { newId } from "../ids.ts";
import { type Diagram, EMPTY_DIAGRAM, type Point } from "../types.ts";
import { symbolsRead } from "./alphabet.ts";
import { type Item, idsOf, noteItem, stateItem } from "./items.ts";

/** The chosen states with the arrows among them, and the chosen notes, as a diagram of their own. */
export function fragmentOf(diagram: Diagram, items: readonly Item[]): Diagram {
  const [states, notes] = [new Set(idsOf(items, "state")), new Set(idsOf(items, "note"))];
  const transitions = diagram.transitions.filter(({ from, to }) => states.has(from) && states.has(to));
  return {
    alphabet: [...symbolsRead({ transitions })],
    states: diagram.states.filter(({ id }) => states.has(id)),
    start: diagram.start !== null && states.has(diagram.start) ? diagram.start : null,
    accepting: diagram.accepting.filter((id) => states.has(id)),
    transitions,
    bends: diagram.bends.filter(({ from, to }) => states.has(from) && states.has(to)),
    notes: diagram.notes.filter(({ id }) => notes.has(id)),
    fields: [],
  };
}

/** Adds a copy with fresh ids, centred on `at` or else clear of the drawing. An existing start stays the start. */
export function insertFragment(diagram: Diagram, fragment: Diagram, at?: Point): { edits: Edit[]; items: Item[] } {
  const copy = renumbered(fragment, shiftFor(diagram, fragment, at));
  const start = diagram.start === null ? copy.start : null;
  return {
    edits: diffDiagrams(EMPTY_DIAGRAM, { ...copy, start, alphabet: [], fields: [] }),
    items: [...copy.states.map(({ id }) => stateItem(id)), ...copy.notes.map(({ id }) => noteItem(id))],
  };
}

/** Puts an imported machine in place of the drawing. Typed answers stay, and so does an alphabet that is fixed. */
export function replaceDrawing(diagram: Diagram, imported: Diagram, isAlphabetFixed: boolean): Edit[] {
  const alphabet = isAlphabetFixed ? diagram.alphabet : imported.alphabet;
  // Fresh ids keep the file's order of states, and keep a teammate's late edits off the newcomers.
  return diffDiagrams(diagram, { ...renumbered(imported, { x: 0, y: 0 }), alphabet, fields: diagram.fields });
}

function renumbered(fragment: Diagram, by: Point): Diagram {
  const ids = new Map(fragment.states.map(({ id }) => [id, newId()]));
  const fresh = (id: string): string => ids.get(id) ?? id;
  const joined = <Arrow extends { from: string; to: string }>(arrow: Arrow): Arrow => ({
    ...arrow,
    from: fresh(arrow.from),
    to: fresh(arrow.to),
  });
  return {
    ...fragment,
    states: fragment.states.map(({ id, name, x, y }) => ({ id: fresh(id), name, x: x + by.x, y: y + by.y })),
    start: fragment.start === null ? null : fresh(fragment.start),
    accepting: fragment.accepting.map(fresh),
    transitions: fragment.transitions.map(joined),
    bends: fragment.bends.map(joined),
    notes: fragment.notes.map(({ text, x, y }) => ({ id: newId(), text, x: x + by.x, y: y + by.y })),
  };
}

const CLEARANCE = 140;

function shiftFor(diagram: Diagram, fragment: Diagram, at: Point | undefined): Point {
  const [places, drawn] = [fragment, diagram].map(({ states, notes }) => [...states, ...notes]);
  if (places.length === 0 || (!at && drawn.length === 0)) return { x: 0, y: 0 };
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  if (!at) return { x: 0, y: Math.max(...drawn.map(({ y }) => y)) + CLEARANCE - Math.min(...ys) };
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  return { x: Math.round(at.x - middle(xs)), y: Math.round(at.y - middle(ys)) };
}
