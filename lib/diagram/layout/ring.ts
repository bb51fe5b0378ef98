import { distance, heading, lengthOf, ORIGIN, step } from "../geometry/plane.ts";
import { FROM_THE_LEFT } from "../geometry/routing.ts";
import type { Bend } from "../types.ts";
import type { Arrangement, Graph } from "./graph.ts";

const GAP = 70;
/** The least angles, in radians, between the ring and an arrow that leaves it; they differ so that opposites part. */
const CLOCKWISE_DIVE = 0.65;
const ANTICLOCKWISE_DIVE = 0.95;
const LEAST_PARTING = 0.24;
const START_LOOP_ANGLE = 322;

/**
 * The layout that works for every graph, in linear time: the states on a ring, the loops outside it, and each arrow
 * diving inside steeply enough to miss the next state along.
 */
export function ringArrangement({ states, edges, loops }: Graph): Arrangement {
  const count = states.length;
  const pitch = 2 * Math.max(...states.map((state) => lengthOf(state.halfWidth, state.halfHeight))) * 1.2 + GAP;
  const radius = pitch / (2 * Math.sin(Math.PI / Math.max(2, count)));
  const angleOf = (state: number): number => (FROM_THE_LEFT + (360 * state) / count) % 360;
  const centres = states.map((_, state) => {
    const { x, y } = step(ORIGIN, heading(angleOf(state)), radius);
    return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
  });
  const bend = (from: number, to: number, amount: number): Bend => ({
    from: states[from].id,
    to: states[to].id,
    amount: Math.round(amount) + 0,
  });
  const dive = (from: number, to: number, twoWay: boolean): Bend => {
    const ahead = (to - from + count) % count;
    const clockwise = 2 * ahead <= count;
    const chordAngle = (Math.PI * Math.min(ahead, count - ahead)) / count;
    const lacking = Math.max(0, (clockwise ? CLOCKWISE_DIVE : ANTICLOCKWISE_DIVE) - chordAngle);
    const turn = clockwise ? -lacking : lacking;
    const parted = twoWay && (!clockwise || 2 * ahead === count) ? Math.max(turn, LEAST_PARTING) : turn;
    return bend(from, to, (distance(centres[from], centres[to]) / 2) * Math.tan(parted / 2));
  };
  const bends = [
    ...edges.flatMap(({ from, to, forth, back }) => [
      ...(forth ? [dive(from, to, back)] : []),
      ...(back ? [dive(to, from, forth)] : []),
    ]),
    ...Array.from(loops, (state) => bend(state, state, state === 0 ? START_LOOP_ANGLE : angleOf(state))),
  ];
  return { centres, bends };
}
