import type { Point } from "../types.ts";
import { between, direction, distance, heading, step } from "./plane.ts";
import { nearestInCore, type Outline, rimPoint } from "./state-shape.ts";

/** A cubic Bézier curve. Every line of a picture is one, so SVG and TikZ draw the very same thing. */
export type Curve = readonly [Point, Point, Point, Point];

const LOOP_PULL_OUT = 84;
const LOOP_PULL_APART = 62;

export function pointOn([a, b, c, d]: Curve, t: number): Point {
  const u = 1 - t;
  const wa = u * u * u;
  const wb = 3 * u * u * t;
  const wc = 3 * u * t * t;
  const wd = t * t * t;
  return { x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y };
}

export function tangentOn(curve: Curve, t: number): Point {
  return direction(pointOn(curve, t - 0.001), pointOn(curve, t + 0.001));
}

/** The part of a curve between two parameters, by blossoming. */
export function slice([a, b, c, d]: Curve, from: number, to: number): Curve {
  const blossom = (r: number, s: number, t: number): Point => {
    const middle = between(b, c, r);
    return between(between(between(a, b, r), middle, s), between(middle, between(c, d, r), s), t);
  };
  return [blossom(from, from, from), blossom(from, from, to), blossom(from, to, to), blossom(to, to, to)];
}

export function flatten(curve: Curve, segments: number): Point[] {
  const points: Point[] = [];
  for (let index = 0; index <= segments; index++) points.push(pointOn(curve, index / segments));
  return points;
}

/** Very nearly the circular arc whose middle lies `bend` to the left of the straight line. */
export function arc(from: Point, to: Point, bend: number): Curve {
  const unit = direction(from, to);
  const chord = Math.max(distance(from, to), 1);
  const ahead = Math.max(chord / 3 - (4 * bend * bend) / (3 * chord), -0.8 * Math.abs(bend));
  return [from, step(from, unit, ahead, (4 * bend) / 3), step(to, unit, -ahead, (4 * bend) / 3), to];
}

/** The centre of the circle that fits the rim on one side of a state, and the way straight out from there. */
export function hubOf(outline: Outline, degrees: number): { hub: Point; outwards: Point } {
  const rim = rimPoint(outline, step(outline, heading(degrees), 1));
  const hub = nearestInCore(outline, rim);
  return { hub, outwards: direction(hub, rim) };
}

/** A clockwise teardrop that starts and ends inside the state. */
export function loop(outline: Outline, degrees: number): Curve {
  const { hub, outwards } = hubOf(outline, degrees);
  const control = (left: number): Point => step(hub, outwards, LOOP_PULL_OUT, left);
  return [hub, control(LOOP_PULL_APART), control(-LOOP_PULL_APART), hub];
}
