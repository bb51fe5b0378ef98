import { pointOn } from "./curve.ts";
import { type Box, boxAt, boxesMeet, grow, nearestOnSegment, segmentMeetsBox, segmentsCross } from "./plane.ts";
import { distanceToRim, isCircle, nearestInCore, type Outline, outlineBox } from "./state-shape.ts";
import type { Route } from "./stroke.ts";

/** How far a route stays from a state's rim; negative if it runs through the state. */
function clearance(route: Route, outline: Outline): number {
  let least = Number.POSITIVE_INFINITY;
  for (let index = 1; index < route.points.length; index++) {
    const a = route.points[index - 1];
    const b = route.points[index];
    // The nearest point is at an end of the segment, on the way to the centre, or opposite a corner of the core.
    const nearCentre = nearestOnSegment(outline, a, b);
    least = Math.min(least, distanceToRim(outline, nearCentre));
    if (isCircle(outline)) continue;
    const { left, top, right, bottom } = outlineBox(outline);
    for (const x of [left, right]) {
      for (const y of [top, bottom]) {
        least = Math.min(least, distanceToRim(outline, nearestOnSegment(nearestInCore(outline, { x, y }), a, b)));
      }
    }
  }
  return least;
}

/** The states that a route comes within `margin` of, other than its own ends. */
export function statesInTheWay<Shape extends Outline>(
  route: Route,
  ends: readonly Outline[],
  states: readonly Shape[],
  margin: number,
): Shape[] {
  const { left, top, right, bottom } = grow(route.box, margin);
  const found: Shape[] = [];
  for (const state of states) {
    const { x, y, halfWidth, halfHeight } = state;
    if (x + halfWidth < left || x - halfWidth > right || y + halfHeight < top || y - halfHeight > bottom) continue;
    if (!routeMeetsBox(route, boxAt(state, halfWidth + margin, halfHeight + margin)) || ends.includes(state)) continue;
    if (clearance(route, state) < margin) found.push(state);
  }
  return found;
}

export function routeMeetsBox({ points, box: reach }: Route, box: Box): boolean {
  if (!boxesMeet(reach, box)) return false;
  for (let index = 1; index < points.length; index++) {
    if (segmentMeetsBox(points[index - 1], points[index], box)) return true;
  }
  return false;
}

export function stateMeetsBox(outline: Outline, box: Box): boolean {
  const x = Math.min(box.right, Math.max(box.left, outline.x));
  const y = Math.min(box.bottom, Math.max(box.top, outline.y));
  if (Math.abs(x - outline.x) > outline.halfWidth || Math.abs(y - outline.y) > outline.halfHeight) return false;
  return distanceToRim(outline, { x, y }) < 0;
}

/** How many of eleven points along the inner part of a route have another route within `room`. */
export function brushes(route: Route, other: Route, room: number): number {
  if (!boxesMeet(grow(route.box, room), other.box)) return 0;
  let count = 0;
  for (let stop = 2; stop <= 12; stop++) {
    if (routeMeetsBox(other, boxAt(pointOn(route.curve, stop / 14), room, room))) count++;
  }
  return count;
}

export function crossings(a: Route, b: Route): number {
  if (!boxesMeet(a.box, b.box)) return 0;
  let count = 0;
  for (let i = 1; i < a.points.length; i++) {
    for (let j = 1; j < b.points.length; j++) {
      if (segmentsCross(a.points[i - 1], a.points[i], b.points[j - 1], b.points[j])) count++;
    }
  }
  return count;
}

/** The first of the options with the lowest cost. `costOf` may give up as soon as its sum reaches `toBeat`. */
export function cheapest<Option>(
  options: readonly Option[],
  costOf: (option: Option, rank: number, toBeat: number) => number,
): Option {
  let best = options[0];
  let lowest = Number.POSITIVE_INFINITY;
  for (let rank = 0; rank < options.length && lowest > 0; rank++) {
    const cost = costOf(options[rank], rank, lowest);
    // The tolerance keeps a tie a tie on every JavaScript engine.
    if (cost < lowest - 1e-6) [best, lowest] = [options[rank], cost];
  }
  return best;
}
