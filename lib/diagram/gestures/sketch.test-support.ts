import { type Diagram, EMPTY_DIAGRAM } from "../types.ts";
import { nameOf } from "./describe.ts";

/** States in a row, each with its name as its id, the first the start. An arrow is written "from read to". */
export function drawn(
  names: readonly string[],
  arrows: readonly string[] = [],
  accepting: readonly string[] = [],
): Diagram {
  return {
    ...EMPTY_DIAGRAM,
    alphabet: ["a", "b"],
    states: names.map((name, at) => ({ id: name, name, x: 150 * at, y: 0 })),
    start: names[0] ?? null,
    accepting,
    transitions: arrows.map((arrow) => arrow.split(" ")).map(([from, read, to]) => ({ from, read, to })),
  };
}

export function arrowsOf(diagram: Diagram): string[] {
  return diagram.transitions
    .map(({ from, read, to }) => `${nameOf(diagram, from)} ${read} ${nameOf(diagram, to)}`)
    .sort();
}
