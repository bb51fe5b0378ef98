import { createNamer } from "../../automata/names.ts";
import type { Edit } from "../edits.ts";
import { stateShape } from "../geometry/index.ts";
import { newId } from "../ids.ts";
import type { Diagram, PlacedState, Point } from "../types.ts";
import { missingArrows } from "./arrows.ts";
import { nextName } from "./names.ts";
import { onGrid } from "./snapping.ts";

/** Room between two rims for an arrow and its label. */
const GAP = 100;
const ROW_HEIGHT = 140;
const COLUMNS = 4;

export function newState(diagram: Diagram, { x, y }: Point, name?: string): PlacedState {
  return { id: newId(), name: name ?? nextName(diagram.states.map((state) => state.name)), x, y };
}

/** The first state of a diagram is its start. */
export function addState(diagram: Diagram, { id, name, x, y }: PlacedState): Edit[] {
  const added: Edit = { kind: "add-state", id, name, x, y };
  return diagram.states.length === 0 ? [added, { kind: "set-start", id }] : [added];
}

/** A clear place for a state that nobody pointed to: beside `near` or the latest state, in rows that wrap. */
export function freeSpot(states: readonly PlacedState[], name: string, near = states.at(-1)): Point {
  if (!near) return { x: 0, y: 0 };
  const { halfWidth } = stateShape({ ...near, name });
  const apart = (other: PlacedState): number => stateShape(other).halfWidth + halfWidth;
  const isClear = ({ x, y }: Point): boolean =>
    states.every((other) => Math.abs(other.y - y) > ROW_HEIGHT * 0.7 || Math.abs(other.x - x) > apart(other) + GAP / 2);
  const step = onGrid(apart(near) + GAP);
  const left = Math.min(...states.map(({ x }) => x));

  const beside = { x: near.x + step, y: near.y };
  if (isClear(beside) && beside.x - left < (COLUMNS - 0.5) * step) return beside;
  for (let y = near.y + ROW_HEIGHT; ; y += ROW_HEIGHT) {
    const columns = Array.from({ length: COLUMNS }, (_, column) => ({ x: left + column * step, y }));
    const spot = columns.sort((a, b) => Math.abs(a.x - near.x) - Math.abs(b.x - near.x)).find(isClear);
    if (spot) return spot;
  }
}

/** Makes them all accepting, unless they all are already. */
export function toggleAccepting(diagram: Diagram, ids: readonly string[]): Edit[] {
  const accepting = !ids.every((id) => diagram.accepting.includes(id));
  return ids.map((id) => ({ kind: "set-accepting", id, accepting }));
}

/** Sends every missing arrow to a dead state: one that is already drawn, or else a new one below the rest. */
export function completeWithDeadState(diagram: Diagram, alphabet: readonly string[], name: string): Edit[] {
  const missing = missingArrows(diagram, alphabet);
  if (missing.length === 0) return [];
  const sendTo = (to: string): Edit[] => missing.map((arrow) => ({ kind: "add-transition", ...arrow, to }));
  const drawn = diagram.states.find((state) => isDead(diagram, state, alphabet, name));
  if (drawn) return sendTo(drawn.id);

  const xs = diagram.states.map(({ x }) => x);
  const x = onGrid((Math.min(...xs) + Math.max(...xs)) / 2);
  const y = Math.max(...diagram.states.map((state) => state.y)) + ROW_HEIGHT;
  const names = diagram.states.map((state) => state.name);
  const dead = newState(diagram, { x, y }, createNamer(names)(name));
  return [
    ...addState(diagram, dead),
    ...sendTo(dead.id),
    ...alphabet.map((read): Edit => ({ kind: "add-transition", from: dead.id, read, to: dead.id })),
  ];
}

/** A state that merely has no way out yet may be unfinished: its name or its loops must show that it is meant. */
function isDead(diagram: Diagram, { id, name }: PlacedState, alphabet: readonly string[], deadName: string): boolean {
  const leaving = diagram.transitions.filter(({ from }) => from === id);
  if (diagram.accepting.includes(id) || leaving.some(({ to }) => to !== id)) return false;
  return (
    [deadName, "∅", "{}"].includes(name) || alphabet.every((symbol) => leaving.some(({ read }) => read === symbol))
  );
}
