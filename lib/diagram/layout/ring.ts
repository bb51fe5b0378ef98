import { distance, heading, lengthOf, ORIGIN, step } from "../geometry/plane.ts";
import { FROM_THE_LEFT } from "../geometry/routing.ts";
import type { Bend } from "../types.ts";
import { type Arrangement, type Graph, neighboursOf } from "./graph.ts";

const GAP = 70;
const CYCLE_GAP = 52;
const SHORTEST_CYCLE = 5;
/** The least angles, in radians, between the ring and an arrow that leaves it; they differ so that opposites part. */
const CLOCKWISE_DIVE = 0.65;
const ANTICLOCKWISE_DIVE = 0.95;
const LEAST_PARTING = 0.24;
const START_LOOP_ANGLE = 322;

/** A counter modulo n, which a book would draw as a ring. */
export function isCycle(graph: Graph): boolean {
  const { length } = graph.states;
  return (
    length >= SHORTEST_CYCLE && graph.reachable === length && neighboursOf(graph).every((near) => near.length === 2)
  );
}

/** Each state's place on the ring, in depth-first order so that neighbours tend to sit side by side. */
function seatsOf(graph: Graph): number[] {
  const neighbours = neighboursOf(graph);
  const seats = graph.states.map(() => -1);
  const waiting = [...graph.states.keys()].reverse();
  let taken = 0;
  for (let state = waiting.pop(); state !== undefined; state = waiting.pop()) {
    if (seats[state] >= 0) continue;
    seats[state] = taken++;
    for (const near of neighbours[state].toSorted((a, b) => b - a)) waiting.push(near);
  }
  return seats;
}

/**
 * The layout that works for every graph, in linear time: the states on a ring, the loops outside it, and each arrow
 * diving inside steeply enough to miss the next state along.
 */
export function ringArrangement(graph: Graph): Arrangement {
  const { states, edges, loops } = graph;
  const seats = seatsOf(graph);
  const count = states.length;
  const largest = states.reduce((most, state) => Math.max(most, lengthOf(state.halfWidth, state.halfHeight)), 0);
  const cycleGap = edges.reduce((most, edge) => Math.max(most, edge.labelWidth + 20), CYCLE_GAP);
  const pitch = isCycle(graph) ? 2 * largest + cycleGap : 2.4 * largest + GAP;
  const radius = pitch / (2 * Math.sin(Math.PI / Math.max(2, count)));
  const angleOf = (state: number): number => (FROM_THE_LEFT + (360 * seats[state]) / count) % 360;
  const centres = states.map((_, state) => {
    const { x, y } = step(ORIGIN, heading(angleOf(state)), radius);
    return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
  });
  const bend = (from: number, to: number, amount: number): Bend => ({
    from: states[from].id,
    to: states[to].id,
    amount: Math.round(amount) + 0,
  });
  const dive = (from: number, to: number, twoWay: boolean): Bend[] => {
    const ahead = (seats[to] - seats[from] + count) % count;
    if (ahead === 1 || ahead === count - 1) return [];
    const clockwise = 2 * ahead <= count;
    const chordAngle = (Math.PI * Math.min(ahead, count - ahead)) / count;
    const lacking = Math.max(0, (clockwise ? CLOCKWISE_DIVE : ANTICLOCKWISE_DIVE) - chordAngle);
    const turn = clockwise ? -lacking : lacking;
    const parted = twoWay && (!clockwise || 2 * ahead === count) ? Math.max(turn, LEAST_PARTING) : turn;
    return [bend(from, to, (distance(centres[from], centres[to]) / 2) * Math.tan(parted / 2))];
  };
  const bends = [
    ...edges.flatMap(({ from, to, forth, back }) => [
      ...(forth ? dive(from, to, back) : []),
      ...(back ? dive(to, from, forth) : []),
    ]),
    ...Array.from(loops, (state) => bend(state, state, state === 0 ? START_LOOP_ANGLE : angleOf(state))),
  ];
  return { centres, bends };
}
