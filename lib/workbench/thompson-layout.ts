/** Thompson's NFA as textbooks draw it: pieces in a row for concatenation, and one above the other for union. */
import type { Automaton, Bend, Point } from "../diagram/types.ts";
import { childrenOf, type Regex } from "../regex/regex.ts";
import { layOutPieces } from "../regex/thompson.ts";

const COLUMN = 92;
const ROW = 84;
const ARC = 34;

/** State `n` of the automaton must be the construction's state `n`. */
export function layOutThompson(regex: Regex, automaton: Automaton): Automaton {
  const pieces = layOutPieces(regex);
  const sizes: { width: number; height: number }[] = [];
  for (const node of regex.nodes) {
    const [first, second] = childrenOf(node).map((child) => sizes[child]);
    if (!first) sizes.push({ width: COLUMN, height: ROW });
    else if (!second) sizes.push({ width: first.width + 2 * COLUMN, height: first.height + 4 * ARC });
    else if (node.kind === "union")
      sizes.push({ width: Math.max(first.width, second.width) + 2 * COLUMN, height: first.height + second.height });
    else sizes.push({ width: first.width + COLUMN + second.width, height: Math.max(first.height, second.height) });
  }

  const places: Point[] = [];
  const bends: Bend[] = [];
  const bend = (from: number, to: number, amount: number): void => {
    bends.push({ from: automaton.states[from].id, to: automaton.states[to].id, amount });
  };
  // Parents come after their children, so walking backwards finds each entry already placed.
  places[pieces[pieces.length - 1].entry] = { x: 0, y: 0 };
  for (const [index, node] of [...regex.nodes.entries()].reverse()) {
    const { entry, exit } = pieces[index];
    const { width, height } = sizes[index];
    const { x, y } = places[entry];
    places[exit] = { x: x + width, y };
    if (node.kind === "concat") {
      places[pieces[node.right].entry] = { x: x + sizes[node.left].width + COLUMN, y };
      continue;
    }
    let top = y - height / 2;
    for (const child of childrenOf(node)) {
      const inner = sizes[child];
      places[pieces[child].entry] = {
        x: x + (width - inner.width) / 2,
        y: node.kind === "union" ? top + inner.height / 2 : y,
      };
      top += inner.height;
      if (node.kind === "star" || node.kind === "plus")
        bend(pieces[child].exit, pieces[child].entry, -(inner.height * 0.6 + ARC / 2));
      if (node.kind === "star" || node.kind === "optional") bend(entry, exit, -(inner.height * 0.6 + ARC));
    }
  }
  return { ...automaton, states: automaton.states.map((state, at) => ({ ...state, ...places[at] })), bends };
}
