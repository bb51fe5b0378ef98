import { lengthOf } from "../geometry/plane.ts";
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
  beforeStart: 500,
  height: 0.05,
  squeezedLoop: 0.6,
};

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

/** States on the lattice, and how untidy they would look if every arrow were straight. */
export class Board {
  readonly xs: Int32Array;
  readonly ys: Int32Array;
  private readonly lines: readonly Line[];
  private readonly loops: readonly number[];

  constructor(graph: Graph, cells: readonly Point[]) {
    this.xs = Int32Array.from(cells, (cell) => cell.x);
    this.ys = Int32Array.from(cells, (cell) => cell.y);
    this.lines = linesOf(graph);
    this.loops = [...graph.loops];
  }

  cells(): Point[] {
    return Array.from(this.xs, (x, state) => ({ x, y: this.ys[state] }));
  }

  put(state: number, x: number, y: number): void {
    this.xs[state] = x;
    this.ys[state] = y;
  }

  /** The states too near a cell for another to go there. */
  occupants(x: number, y: number, except: number): number[] {
    const found: number[] = [];
    for (let state = 0; state < this.xs.length; state++) {
      if (state !== except && this.xs[state] === x && Math.abs(this.ys[state] - y) < 2) found.push(state);
    }
    return found;
  }

  /** All the terms of the cost that can change when the movers move. With every state a mover, it is the whole cost. */
  cost(movers: readonly number[]): number {
    const { xs, lines } = this;
    const still: Line[] = [];
    const moving: Line[] = [];
    for (const line of lines) (movers.includes(line.from) || movers.includes(line.to) ? moving : still).push(line);
    let cost = 0;
    for (let state = 1; state < xs.length; state++) cost += this.placeCost(state);
    for (const looped of this.loops) if (this.isHemmedIn(looped)) cost += COST.squeezedLoop;
    for (const line of still) for (const state of movers) cost += this.passingCost(line, state);
    for (const line of moving) {
      cost += this.lineCost(line);
      for (let state = 0; state < xs.length; state++) cost += this.passingCost(line, state);
      for (const other of still) cost += this.meetingCost(line, other);
      still.push(line);
    }
    return cost;
  }

  private isHemmedIn(state: number): boolean {
    const { xs, ys } = this;
    let neighbours = 0;
    for (let other = 0; other < xs.length; other++) {
      if (xs[other] === xs[state] && Math.abs(ys[other] - ys[state]) === 2) neighbours++;
    }
    return neighbours === 2;
  }

  private placeCost(state: number): number {
    const across = this.xs[state] - this.xs[0];
    const side = across < 0 ? COST.beforeStart : across === 0 ? COST.besideStart : 0.01 * across;
    return side + COST.height * Math.abs(this.ys[state] - this.ys[0]);
  }

  private lineCost({ from, to, flow, weight }: Line): number {
    const dx = this.xs[to] - this.xs[from];
    const dy = (this.ys[to] - this.ys[from]) * HALF_ROW;
    const length = Math.max(1, lengthOf(dx, dy));
    const against = dx === 0 ? COST.upright : dx * flow < 0 ? COST.backwards : 0;
    const slant = dx !== 0 && dy !== 0 ? COST.slant * weight * weight : 0;
    return weight * (0.55 * length + 0.08 * length * length + slant) + against * Math.abs(flow);
  }

  private passingCost({ from, to, weight }: Line, state: number): number {
    if (state === from || state === to) return 0;
    const { xs, ys } = this;
    const dx = xs[to] - xs[from];
    const dy = (ys[to] - ys[from]) * HALF_ROW;
    const px = xs[state] - xs[from];
    const py = (ys[state] - ys[from]) * HALF_ROW;
    const squared = dx * dx + dy * dy;
    const along = px * dx + py * dy;
    const aside = px * dy - py * dx;
    if (along <= 0 || along >= squared || aside * aside > PASSING * PASSING * squared) return 0;
    return weight * weight * (dy === 0 ? COST.leap : COST.swerve);
  }

  private turn(a: number, b: number, c: number): number {
    const { xs, ys } = this;
    return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
  }

  private meetingCost(first: Line, second: Line): number {
    const { from, to } = first;
    const weight = first.weight * second.weight;
    const hub = from === second.from || from === second.to ? from : to;
    if (hub === second.from || hub === second.to) {
      return this.forkCost(hub, from + to - hub, second.from + second.to - hub, weight);
    }
    const straddled = this.turn(from, to, second.from) * this.turn(from, to, second.to) < 0;
    const crossed = straddled && this.turn(second.from, second.to, from) * this.turn(second.from, second.to, to) < 0;
    return crossed ? COST.crossing * weight : 0;
  }

  private forkCost(hub: number, a: number, b: number, weight: number): number {
    const ax = this.xs[a] - this.xs[hub];
    const ay = this.ys[a] - this.ys[hub];
    const bx = this.xs[b] - this.xs[hub];
    const by = this.ys[b] - this.ys[hub];
    if (weight <= 1 && ax === bx && ax !== 0 && ay + by === 0) return COST.symmetry;
    if (ay === 0 && by === 0 && ax + bx === 0) return COST.symmetry / 2;
    const dot = ax * bx + ay * by * HALF_ROW * HALF_ROW;
    const cross = Math.abs(ax * by - ay * bx) * HALF_ROW;
    return cross > 0 && cross < 0.3 * weight * dot ? COST.narrowAngle : 0;
  }
}
