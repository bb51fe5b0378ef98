/**
 * Improves a lattice layout by moving and swapping states, accepting ever smaller setbacks. The moves are counted
 * and the dice are seeded, so the result is the same on every machine. A move costs O(degree × (states + edges)).
 */
import { lengthOf, segmentsCross } from "../geometry/plane.ts";
import type { Point } from "../types.ts";
import { forwardArrows, type Graph } from "./graph.ts";

/** The height of a half row, in columns. */
const HALF_ROW = 0.46;
/** A line that passes nearer than this to a state's centre, in columns, has to bend. */
const PASSING = 0.34;

const COST = {
  crossing: 3,
  /** An arc over a row of states is a textbook sight; a swerve in a slanted arrow is not. */
  leap: 0.9,
  swerve: 3,
  slant: 0.22,
  upright: 0.95,
  backwards: 1.7,
  /** A reward: for two lines that fork or join evenly, and for two that continue each other along a row. */
  symmetry: -0.24,
  narrowAngle: 0.9,
  besideStart: 0.4,
  beforeStart: 12,
  height: 0.05,
  squeezedLoop: 0.6,
};

export interface Annealed {
  readonly cells: readonly Point[];
  readonly cost: number;
}

interface Line {
  readonly from: number;
  readonly to: number;
  /** How strongly `to` belongs on the right of `from`; negative for the left. */
  readonly flow: number;
  readonly weight: number;
}

function linesOf(graph: Graph): Line[] {
  const size = graph.states.length;
  const forward = new Set(forwardArrows(graph).map(([from, to]) => from * size + to));
  const entries = graph.states.map(() => 0);
  for (const target of graph.successors.flat()) entries[target]++;
  // A state that many others fall into goes wherever it disturbs them least.
  const isTrap = (state: number): boolean => graph.successors[state].length === 0 && entries[state] >= 3;
  return graph.edges.map(({ from, to, forth, back }) => {
    if (isTrap(from) || isTrap(to)) return { from, to, flow: 0, weight: 0.8 };
    const deeper = forth && graph.depths[to] > graph.depths[from] ? 0.6 : 0;
    const onwards = forward.has(from * size + to) ? 0.4 : forward.has(to * size + from) ? -0.4 : 0;
    return { from, to, flow: deeper + onwards, weight: forth && back ? 1.5 : 1 };
  });
}

class Board {
  readonly cells: Point[];
  private readonly graph: Graph;
  private readonly lines: readonly Line[];

  constructor(graph: Graph, seed: readonly Point[]) {
    this.graph = graph;
    this.cells = [...seed];
    this.lines = linesOf(graph);
  }

  /** The states too near a cell for another to go there. */
  occupants(cell: Point, except: number): number[] {
    const found: number[] = [];
    this.cells.forEach(({ x, y }, state) => {
      if (state !== except && x === cell.x && Math.abs(y - cell.y) < 2) found.push(state);
    });
    return found;
  }

  /** The sum of all the terms of the cost that involve a state for which `moved` holds. */
  cost(moved: (state: number) => boolean): number {
    const { cells, lines } = this;
    const movers = [...cells.keys()].filter(moved);
    const touched = lines.map((line) => moved(line.from) || moved(line.to));
    let cost = 0;
    for (let state = 0; state < cells.length; state++) cost += this.placeCost(state);
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      if (!touched[index]) {
        for (const state of movers) cost += this.passingCost(line, state);
        continue;
      }
      cost += this.lineCost(line);
      for (let state = 0; state < cells.length; state++) cost += this.passingCost(line, state);
      for (let other = 0; other < lines.length; other++) {
        if (other > index || !touched[other]) cost += this.meetingCost(line, lines[other]);
      }
    }
    for (const looped of this.graph.loops) {
      const { x, y } = cells[looped];
      const hemmedIn = (side: number): boolean => cells.some((cell) => cell.x === x && cell.y === y + 2 * side);
      if (hemmedIn(1) && hemmedIn(-1)) cost += COST.squeezedLoop;
    }
    return cost;
  }

  private placeCost(state: number): number {
    if (state === 0) return 0;
    const across = this.cells[state].x - this.cells[0].x;
    const down = Math.abs(this.cells[state].y - this.cells[0].y);
    const side = across < 0 ? COST.beforeStart : across === 0 ? COST.besideStart : 0.01 * across;
    return side + COST.height * down;
  }

  private lineCost({ from, to, flow, weight }: Line): number {
    const dx = this.cells[to].x - this.cells[from].x;
    const dy = (this.cells[to].y - this.cells[from].y) * HALF_ROW;
    const length = Math.max(1, lengthOf(dx, dy));
    const against = dx === 0 ? COST.upright : dx * flow < 0 ? COST.backwards : 0;
    const slant = dx !== 0 && dy !== 0 ? COST.slant * weight * weight : 0;
    return weight * (0.55 * length + 0.08 * length * length + slant) + against * Math.abs(flow);
  }

  private passingCost({ from, to, weight }: Line, state: number): number {
    if (state === from || state === to) return 0;
    const a = this.cells[from];
    const dx = this.cells[to].x - a.x;
    const dy = (this.cells[to].y - a.y) * HALF_ROW;
    const px = this.cells[state].x - a.x;
    const py = (this.cells[state].y - a.y) * HALF_ROW;
    const squared = dx * dx + dy * dy;
    const along = px * dx + py * dy;
    const aside = px * dy - py * dx;
    if (along <= 0 || along >= squared || aside * aside > PASSING * PASSING * squared) return 0;
    return weight * weight * (dy === 0 ? COST.leap : COST.swerve);
  }

  private meetingCost(first: Line, second: Line): number {
    const { cells } = this;
    const atFrom = first.from === second.from || first.from === second.to;
    if (!atFrom && first.to !== second.from && first.to !== second.to) {
      const cross = segmentsCross(cells[first.from], cells[first.to], cells[second.from], cells[second.to]);
      return cross ? COST.crossing * first.weight * second.weight : 0;
    }
    const shared = atFrom ? first.from : first.to;
    const hub = cells[shared];
    const a = cells[first.from + first.to - shared];
    const b = cells[second.from + second.to - shared];
    const plain = first.weight <= 1 && second.weight <= 1;
    if (plain && a.x === b.x && a.x !== hub.x && a.y + b.y === 2 * hub.y) return COST.symmetry;
    if (a.y === hub.y && b.y === hub.y && a.x + b.x === 2 * hub.x) return COST.symmetry / 2;
    const dot = (a.x - hub.x) * (b.x - hub.x) + (a.y - hub.y) * (b.y - hub.y) * HALF_ROW * HALF_ROW;
    const cross = Math.abs((a.x - hub.x) * (b.y - hub.y) - (a.y - hub.y) * (b.x - hub.x)) * HALF_ROW;
    return cross > 0 && cross < 0.3 * first.weight * second.weight * dot ? COST.narrowAngle : 0;
  }
}

/** Park and Miller's generator: numbers in (0, 1). */
function dice(seed: number): () => number {
  let value = 1 + seed * 7919;
  return () => {
    value = (value * 48271) % 2147483647;
    return value / 2147483647;
  };
}

/** `heat` is the largest setback accepted at first. */
export function anneal(graph: Graph, seed: readonly Point[], moves: number, heat: number, luck: number): Annealed {
  const board = new Board(graph, seed);
  const { cells } = board;
  const roll = dice(luck);
  const upTo = (count: number): number => Math.floor(roll() * count);
  const neighbours = cells.map((_, state) => [state]);
  for (const { from, to } of graph.edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }

  let cost = board.cost(() => true);
  let best: Annealed = { cells: [...cells], cost };
  for (let move = 0; move < moves; move++) {
    const state = upTo(cells.length);
    const origin = cells[state];
    const anchor = roll() < 0.35 ? origin : cells[neighbours[state][upTo(neighbours[state].length)]];
    const wish = { x: anchor.x + upTo(3) - 1, y: anchor.y + upTo(7) - 3 };
    const [partner = state, ...others] = board.occupants(wish, state);
    if (others.length > 0) continue;
    const target = partner === state ? wish : cells[partner];
    const moved = (other: number): boolean => other === state || other === partner;
    const before = board.cost(moved);
    cells[partner] = origin;
    cells[state] = target;
    const change = board.cost(moved) - before;
    const remaining = 1 - move / moves;
    if (change > heat * remaining * remaining * roll()) {
      cells[partner] = target;
      cells[state] = origin;
      continue;
    }
    cost += change;
    if (cost < best.cost - 1e-6) best = { cells: [...cells], cost };
  }
  return best;
}
