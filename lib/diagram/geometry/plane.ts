import type { Point } from "../types.ts";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

/** Several times quicker than Math.hypot, and rounded alike by every engine. */
export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distance(a: Point, b: Point): number {
  return lengthOf(a.x - b.x, a.y - b.y);
}

/** The unit vector from one point to another; rightwards if they coincide. */
export function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length < 1e-9 ? { x: 1, y: 0 } : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** The unit vector at an angle in degrees, clockwise from straight up. */
export function heading(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return { x: Math.sin(radians), y: -Math.cos(radians) };
}

/** Goes `ahead` along a unit vector, then `left` of it as seen on screen. */
export function step(from: Point, unit: Point, ahead: number, left = 0): Point {
  return { x: from.x + unit.x * ahead + unit.y * left, y: from.y + unit.y * ahead - unit.x * left };
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return between(a, b, clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1));
}

/** Positive on one side of the line through `a` and `b`, negative on the other. */
export function sideOf(a: Point, b: Point, point: Point): number {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

/** Touching at an end is not crossing. */
export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
}

export function boxAt(centre: Point, halfWidth: number, halfHeight: number): Box {
  const { x, y } = centre;
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

export function boxAround(points: readonly Point[]): Box {
  return unite(points.map((point) => boxAt(point, 0, 0)));
}

export function unite(boxes: readonly Box[]): Box {
  let { left, top, right, bottom } = boxes[0] ?? boxAt(ORIGIN, 0, 0);
  for (const box of boxes) {
    left = Math.min(left, box.left);
    top = Math.min(top, box.top);
    right = Math.max(right, box.right);
    bottom = Math.max(bottom, box.bottom);
  }
  return { left, top, right, bottom };
}

export function grow(box: Box, margin: number): Box {
  return { left: box.left - margin, top: box.top - margin, right: box.right + margin, bottom: box.bottom + margin };
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function segmentMeetsBox(a: Point, b: Point, box: Box): boolean {
  if (Math.max(a.x, b.x) < box.left || Math.min(a.x, b.x) > box.right) return false;
  if (Math.max(a.y, b.y) < box.top || Math.min(a.y, b.y) > box.bottom) return false;
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const offCentre = dx * (box.top + box.bottom - 2 * a.y) - dy * (box.left + box.right - 2 * a.x);
  return Math.abs(offCentre) <= Math.abs(dx) * (box.bottom - box.top) + Math.abs(dy) * (box.right - box.left);
}

/** Two decimals keep paths short, and hide the last-digit differences between JavaScript engines. */
export function round(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}
