import type { Point } from "../types.ts";
import { arc, type Curve, flatten, hubOf, loop, pointOn, slice } from "./curve.ts";
import { type Box, boxAround, clamp, direction, distance, round, step } from "./plane.ts";
import { distanceToRim, findExit, type Outline, STATE_RADIUS } from "./state-shape.ts";

/** The course of a line from rim to rim. */
export interface Route {
  readonly curve: Curve;
  /** The curve as a polyline, for finding what it meets. */
  readonly points: readonly Point[];
  readonly box: Box;
  readonly isLoop: boolean;
}

/** A route as SVG path data: the line to stroke, and the head to fill. */
export interface Stroke extends Route {
  readonly path: string;
  readonly head: string;
}

export const LINE_WIDTH = 1.5;
const HEAD_LENGTH = 11;
const HEAD_HALF_WIDTH = 4.2;
const HEAD_NOTCH = 8.5;
const START_LENGTH = 36;

function routeAlong(curve: Curve, segments: number, isLoop = false): Route {
  const points = flatten(curve, segments);
  return { curve, points, box: boxAround(points), isLoop };
}

function trim(curve: Curve, from: Outline, to: Outline | null): Curve {
  const within = (outline: Outline) => (t: number) => distanceToRim(outline, pointOn(curve, t)) < LINE_WIDTH / 2;
  // Beside a much wider state, the middle of the gap is not the middle of the curve.
  const gap = [0.5, 0.35, 0.65, 0.2, 0.8].find((t) => !within(from)(t) && !(to && within(to)(t))) ?? 0.5;
  return slice(curve, findExit(0, gap, within(from)), to ? findExit(1, gap, within(to)) : 1);
}

function segmentsFor(bend: number): number {
  return bend === 0 ? 1 : clamp(Math.ceil(Math.sqrt(Math.abs(bend))), 4, 32);
}

/** `bend` is as in `Bend.amount`; the same outline twice gives a loop. */
export function routeBetween(from: Outline, to: Outline, bend: number): Route {
  if (from === to) return routeAlong(trim(loop(from, bend), from, to), 8, true);
  return routeAlong(trim(arc(from, to, bend), from, to), segmentsFor(bend));
}

function pair(point: Point): string {
  return `${round(point.x)} ${round(point.y)}`;
}

export function strokeOf({ curve, points, box, isLoop }: Route): Stroke {
  const tip = curve[3];
  // The head follows the curve's last stretch, not its last tangent, so the line enters it in the middle.
  const neck = findExit(1, 0, (t) => distance(pointOn(curve, t), tip) < HEAD_NOTCH - 1);
  const [start, first, second, end] = slice(curve, 0, neck);
  const back = direction(tip, end);
  const corners = [
    tip,
    step(tip, back, HEAD_LENGTH, HEAD_HALF_WIDTH),
    step(tip, back, HEAD_NOTCH),
    step(tip, back, HEAD_LENGTH, -HEAD_HALF_WIDTH),
  ];
  return {
    curve,
    points,
    box,
    isLoop,
    path: `M${pair(start)}C${pair(first)} ${pair(second)} ${pair(end)}`,
    head: `M${corners.map(pair).join("L")}Z`,
  };
}

export function startRoute(outline: Outline, degrees: number): Route {
  const { hub, outwards } = hubOf(outline, degrees);
  const at = (reach: number): Point => step(hub, outwards, STATE_RADIUS + reach);
  return routeAlong(arc(at(START_LENGTH), at(LINE_WIDTH / 2), 0), 1);
}

/** The arrow being dragged out of a state towards the pointer. */
export function draftArrow(from: Outline, pointer: Point): Stroke {
  return strokeOf(routeAlong(trim(arc(from, pointer, 0), from, null), 1));
}
