import { brushes, cheapest, crossings, statesInTheWay } from "../geometry/obstacles.ts";
import { boxesMeet, distance, grow } from "../geometry/plane.ts";
import { chooseBend, FROM_THE_LEFT, PASSING_ROOM, restingBend } from "../geometry/routing.ts";
import { movedTo, type StateShape } from "../geometry/state-shape.ts";
import { type Route, routeBetween, startRoute } from "../geometry/stroke.ts";
import type { Bend, Point } from "../types.ts";
import type { Edge, Graph } from "./graph.ts";

/** Bends as shares of the distance between the two states. */
const DETOURS = [0.07, 0.12, 0.17, 0.22, 0.28, 0.35, 0.45];
const BETWEEN_OPPOSITES = 34;
/** With more edges than this, they avoid the states but not each other. */
const MOST_EDGES_TO_UNCROSS = 90;
const BLOCKED = 1000;

interface Course {
  readonly from: StateShape;
  readonly to: StateShape;
  readonly bend: number;
  readonly route: Route;
}

/** The bends to try for an edge's one or two arrows, plainest first. */
function bendOptions(from: StateShape, to: StateShape, twoWay: boolean): number[][] {
  const resting = restingBend(from, to, twoWay);
  const detours = DETOURS.map((share) => Math.round(share * distance(from, to))).filter((bend) => bend > resting + 12);
  if (!twoWay) return [[resting], ...detours.flatMap((bend) => [[bend], [-bend]])];
  const sideBySide = (bend: number): number[][] => [
    [bend + BETWEEN_OPPOSITES, 0 - bend],
    [0 - bend, bend + BETWEEN_OPPOSITES],
  ];
  return [[resting, resting], ...sideBySide(0), ...detours.flatMap((bend) => [[bend, bend], ...sideBySide(bend)])];
}

/** What it costs for a route to cross another, to run along it, or to end in the same spot. */
function friction(route: Route, others: readonly Route[]): number {
  const reach = grow(route.box, 12);
  let cost = 0;
  for (const other of others) {
    if (!boxesMeet(reach, other.box)) continue;
    cost += 2.5 * crossings(route, other) + 0.35 * brushes(route, other, 7);
    if (distance(route.curve[3], other.curve[3]) < 10) cost += 2.5;
    if (distance(route.curve[3], other.curve[0]) < 7 || distance(route.curve[0], other.curve[3]) < 7) cost += 1.5;
  }
  return cost;
}

function chooseCourses(edge: Edge, states: readonly StateShape[], start: Route, others: readonly Route[]): Course[] {
  const ends = edge.forth ? [states[edge.from], states[edge.to]] : [states[edge.to], states[edge.from]];
  const coursesFor = (bends: readonly number[]): Course[] =>
    bends.map((bend, side) => {
      const [from, to] = [ends[side], ends[1 - side]];
      return { from, to, bend, route: routeBetween(from, to, bend) };
    });
  const length = distance(ends[0], ends[1]);
  const best = cheapest(bendOptions(ends[0], ends[1], edge.forth && edge.back), (bends, rank, toBeat) => {
    let cost = rank === 0 ? 0 : bends.reduce((sum, bend) => sum + 0.8 + (5 * Math.abs(bend)) / length, 0);
    if (cost >= toBeat) return cost;
    for (const { from, to, bend, route } of coursesFor(bends)) {
      const near = statesInTheWay(route, ends, states, 3 * PASSING_ROOM);
      if (statesInTheWay(route, ends, near, PASSING_ROOM).length > 0) return BLOCKED;
      cost += 0.8 * near.length + 1.2 * statesInTheWay(route, ends, near, 2 * PASSING_ROOM).length;
      cost += 10 * friction(route, [start]) + friction(route, others);
      // Of two equal arcs, a forward one goes above and a backward one below.
      if (bend < 0 && from.y === to.y) cost += 0.1;
    }
    return cost;
  });
  return coursesFor(best);
}

/** Takes each arrow past the states and the other arrows. Gives only the bends that the canvas would not choose itself. */
export function bendsFor(graph: Graph, centres: readonly Point[]): Bend[] {
  const states = graph.states.map((state, index) => movedTo(state, centres[index]));
  const start = startRoute(states[0], FROM_THE_LEFT);
  const lengthOf = (edge: Edge): number => distance(centres[edge.from], centres[edge.to]);
  const edges = graph.edges.toSorted((a, b) => lengthOf(a) - lengthOf(b));
  const uncross = edges.length <= MOST_EDGES_TO_UNCROSS;
  const chosen = edges.map((): Course[] => []);
  // In the second round the short edges, which chose first, get to see the long ones.
  for (let round = 0; round < (uncross ? 2 : 1); round++) {
    edges.forEach((edge, index) => {
      chosen[index] = [];
      chosen[index] = chooseCourses(edge, states, start, uncross ? chosen.flat().map(({ route }) => route) : []);
    });
  }
  return chosen.flatMap((courses) =>
    courses
      .filter(({ from, to, bend }) => bend !== chooseBend(from, to, courses.length === 2, states))
      .map(({ from, to, bend }) => ({ from: from.id, to: to.id, amount: bend })),
  );
}
