/**
 * First guesses at a layout, on a lattice: `x` counts columns and `y` half rows, so that a state can sit level with
 * the gap between two others. Two states in one column are at least two half rows apart.
 */
import { Graph as DagreGraph, layout } from "@dagrejs/dagre";
import type { Point } from "../types.ts";
import { forwardArrows, type Graph } from "./graph.ts";

/** One column for each distance from the start. */
export function breadthFirstSeed({ depths }: Graph): Point[] {
  const sizes = new Map<number, number>();
  const rows = depths.map((depth) => {
    const row = sizes.get(depth) ?? 0;
    sizes.set(depth, row + 1);
    return row;
  });
  return depths.map((depth, state) => ({ x: depth, y: 2 * rows[state] + 1 - (sizes.get(depth) ?? 0) }));
}

/** Dagre's layers, which suit sparse machines that flow one way, such as Thompson's. */
export function layeredSeed(graph: Graph): Point[] {
  const CELL = 100;
  const layers = new DagreGraph().setGraph({ rankdir: "LR", ranksep: CELL / 2, nodesep: CELL / 2, edgesep: CELL / 10 });
  for (const state of graph.states.keys()) layers.setNode(`s${state}`, { width: CELL / 2, height: CELL / 2 });
  for (const [from, to] of forwardArrows(graph)) layers.setEdge(`s${from}`, `s${to}`, {});
  layout(layers);
  const cells: Point[] = [];
  for (const state of graph.states.keys()) {
    const { x = 0, y = 0 } = layers.node(`s${state}`);
    const cell = { x: Math.floor(x / CELL), y: Math.round((2 * y) / CELL) };
    while (cells.some((other) => other.x === cell.x && Math.abs(other.y - cell.y) < 2)) cell.y++;
    cells.push(cell);
  }
  return cells;
}
