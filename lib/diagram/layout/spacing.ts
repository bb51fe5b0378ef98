import type { Point } from "../types.ts";
import type { Graph } from "./graph.ts";

const COLUMN_GAP = 72;
const NARROW_COLUMN_GAP = 48;
const ROW_GAP = 64;
const TALLEST_HALF_ROW = 72;
const AROUND_LABEL = 40;

/** Turns lattice cells into centres, with room for the names and labels. `spread` widens every gap. */
export function centresOf({ states, edges, mostlyEpsilon }: Graph, cells: readonly Point[], spread: number): Point[] {
  const columns = [...new Set(cells.map((cell) => cell.x))].sort((a, b) => a - b);
  const columnOf = cells.map((cell) => columns.indexOf(cell.x));
  const halfWidths = columns.map(() => 0);
  const gaps = columns.map((): number => (mostlyEpsilon ? NARROW_COLUMN_GAP : COLUMN_GAP));
  let rowGap = ROW_GAP;
  states.forEach((state, index) => {
    halfWidths[columnOf[index]] = Math.max(halfWidths[columnOf[index]], state.halfWidth);
  });
  for (const { from, to, labelWidth, labelHeight } of edges) {
    const later = Math.max(columnOf[from], columnOf[to]);
    const apart = Math.abs(columnOf[from] - columnOf[to]);
    if (apart === 1) gaps[later] = Math.max(gaps[later], labelWidth + AROUND_LABEL);
    rowGap = Math.max(rowGap, labelHeight + AROUND_LABEL);
  }

  const xs = [0];
  for (let column = 1; column < columns.length; column++) {
    xs.push(xs[column - 1] + Math.round((halfWidths[column - 1] + gaps[column] + halfWidths[column]) * spread));
  }
  // Wide columns get taller rows, or slanted arrows would lie almost flat.
  const usualColumn = xs[xs.length - 1] / Math.max(1, xs.length - 1);
  const tallest = Math.max(...states.map((state) => state.halfHeight));
  const halfRow = Math.round(
    Math.max((tallest + rowGap / 2) * spread, Math.min(0.38 * usualColumn, TALLEST_HALF_ROW * spread)),
  );
  // Up and down cost the same, so hang the picture below the start, or else have the earlier states on top.
  const lean = cells.find((cell) => cell.y !== cells[0].y);
  const bothSides = cells.some((cell) => cell.y < cells[0].y) && cells.some((cell) => cell.y > cells[0].y);
  const flip = lean !== undefined && lean.y > cells[0].y === bothSides;
  return cells.map((cell, state) => ({
    x: xs[columnOf[state]],
    y: (cell.y - cells[0].y) * (flip ? -halfRow : halfRow) + 0,
  }));
}
