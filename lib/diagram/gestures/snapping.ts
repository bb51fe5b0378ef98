import type { Point } from "../types.ts";

export const GRID = 10;

export interface Snapped {
  readonly point: Point;
  /** The neighbours that the point has lined up with. */
  readonly guides: readonly Point[];
}

/** Lines a point up with the neighbours within `reach` of its row or column, and otherwise with the grid. */
export function snap(point: Point, neighbours: readonly Point[], reach: number): Snapped {
  const inColumn = closest(point, neighbours, "x", reach);
  const inRow = closest(point, neighbours, "y", reach);
  return {
    point: { x: inColumn?.x ?? onGrid(point.x), y: inRow?.y ?? onGrid(point.y) },
    guides: [inColumn, inRow].filter((guide) => guide !== undefined),
  };
}

export function onGrid(value: number): number {
  return Math.round(value / GRID) * GRID + 0;
}

function closest(point: Point, neighbours: readonly Point[], axis: "x" | "y", reach: number): Point | undefined {
  const across = axis === "x" ? "y" : "x";
  const gap = (other: Point, along: "x" | "y"): number => Math.abs(other[along] - point[along]);
  return neighbours
    .filter((other) => gap(other, axis) <= reach)
    .sort((a, b) => gap(a, axis) - gap(b, axis) || gap(a, across) - gap(b, across))[0];
}

/** The neighbour that an arrow key should lead to: ahead in that direction, and preferably straight ahead. */
export function nearestToward<Place extends Point>(
  origin: Point,
  direction: Point,
  places: readonly Place[],
): Place | undefined {
  const ahead = (place: Point): number => (place.x - origin.x) * direction.x + (place.y - origin.y) * direction.y;
  const aside = (place: Point): number =>
    Math.abs((place.x - origin.x) * direction.y - (place.y - origin.y) * direction.x);
  const cost = (place: Point): number => ahead(place) + 2.5 * aside(place);
  return places.filter((place) => ahead(place) > 0).sort((a, b) => cost(a) - cost(b))[0];
}
