/**
 * First guesses at a layout, on a lattice: `x` counts columns and `y` half rows, so that a state can sit level with
 * the gap between two others. Two states in one column are at least two half rows apart.
 */
import { Graph as DagreGraph, layout } from "@dagrejs/dagre";
import type { Point } from "../types.ts";
import { forwardArrows, type Graph } from "./graph.ts";

type Backbone = readonly (readonly [number, number])[];

const CELL = 100;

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

/** The forward arrows that are not short cuts: those with no other forward path between their ends. */
export function backboneOf(graph: Graph): Backbone {
  const forward = forwardArrows(graph);
  const onwards = graph.states.map((): number[] => []);
  for (const [from, to] of forward) onwards[from].push(to);
  return forward.filter(([from, to]) => {
    const reached = new Set(onwards[from].filter((state) => state !== to));
    for (const state of reached) for (const next of onwards[state]) reached.add(next);
    return !reached.has(to);
  });
}

/** Midway between the earliest and the latest column that each state could have, which centres a short branch. */
function balancedColumns(size: number, backbone: Backbone): number[] {
  const earliest = new Array<number>(size).fill(0);
  for (let round = 0; round < size; round++) {
    for (const [from, to] of backbone) earliest[to] = Math.max(earliest[to], earliest[from] + 1);
  }
  const latest = earliest.map((column, state) => (backbone.some(([from]) => from === state) ? size : column));
  for (const [from, to] of backbone.toSorted((a, b) => earliest[b[0]] - earliest[a[0]])) {
    latest[from] = Math.min(latest[from], latest[to] - 1);
  }
  return earliest.map((column, state) => Math.floor((column + latest[state]) / 2));
}

/** Dagre's layers for the backbone. It runs left to right, and the short cuts and ways back arch over and under it. */
export function layeredSeed(graph: Graph, backbone: Backbone): Point[] {
  const layers = new DagreGraph().setGraph({ rankdir: "LR", ranksep: CELL / 2, nodesep: CELL / 2, edgesep: CELL / 2 });
  for (const state of graph.states.keys()) layers.setNode(`s${state}`, { width: CELL / 2, height: CELL / 2 });
  const columns = balancedColumns(graph.states.length, backbone);
  for (const [from, to] of backbone) layers.setEdge(`s${from}`, `s${to}`, { minlen: columns[to] - columns[from] });
  layout(layers);
  const startY = layers.node("s0").y ?? 0;
  const cells: Point[] = [];
  for (const state of graph.states.keys()) {
    const { x = 0, y = 0 } = layers.node(`s${state}`);
    const cell = { x: Math.floor(x / CELL), y: Math.sign(y - startY) * Math.round((2 * Math.abs(y - startY)) / CELL) };
    while (cells.some((other) => other.x === cell.x && Math.abs(other.y - cell.y) < 2)) cell.y++;
    cells.push(cell);
  }
  return cells;
}
