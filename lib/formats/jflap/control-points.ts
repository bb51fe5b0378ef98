import type { Point, State } from "../../diagram/types.ts";

// JFLAP draws an arrow as a quadratic curve, whose middle lies half way between the straight line and the control point.

function chordOf(from?: State, to?: State): { middle: Point; left: Point } | undefined {
  if (from?.x === undefined || from.y === undefined || to?.x === undefined || to.y === undefined) return undefined;
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) return undefined;
  return {
    middle: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    left: { x: (to.y - from.y) / length, y: (from.x - to.x) / length },
  };
}

/** The bend of an arrow with this control point; undefined for a loop, or for states with no position. */
export function bendThrough(from: State | undefined, to: State | undefined, control: Point): number | undefined {
  const chord = chordOf(from, to);
  if (!chord) return undefined;
  return Math.round(((control.x - chord.middle.x) * chord.left.x + (control.y - chord.middle.y) * chord.left.y) / 2);
}

export function controlPointOf(from: State | undefined, to: State | undefined, bend: number): Point | undefined {
  const chord = chordOf(from, to);
  return chord && { x: chord.middle.x + 2 * bend * chord.left.x, y: chord.middle.y + 2 * bend * chord.left.y };
}
