/** Chooses the shapes that nobody set by hand: bends, the direction of loops, and the side of the start arrow. */
import type { Point } from "../types.ts";
import { pointOn } from "./curve.ts";
import { cheapest, crossings, routeMeetsBox, statesInTheWay } from "./obstacles.ts";
import { boxAt, boxesMeet, clamp, direction, distance, grow, step } from "./plane.ts";
import { distanceToRim, type Outline, rimPoint } from "./state-shape.ts";
import { type Route, routeBetween, startRoute } from "./stroke.ts";

export const FROM_THE_LEFT = 270;
/** An arrow that passes nearer than this to a state seems to touch it. */
export const PASSING_ROOM = 7;

const START_ANGLES = [FROM_THE_LEFT, 300, 240, 0, 180, 325, 215, 90];
const LOOP_ANGLES = [0, 180, 90, 270, 45, 315, 135, 225, 20, 340, 160, 200, 70, 110, 250, 290];
const DETOURS = [24, 44, 58, 76, 100, 130];
const SHORTEST_ARROW = 14;

/** Straight, unless the opposite arrow needs room or the states are too close for a head to show. */
export function restingBend(from: Outline, to: Outline, hasOpposite: boolean): number {
  const gap = distance(from, to) - distance(from, rimPoint(from, to)) - distance(to, rimPoint(to, from));
  if (gap < SHORTEST_ARROW) return Math.max(from.halfHeight, to.halfHeight) + 30;
  return hasOpposite ? Math.round(clamp(distance(from, to) * 0.13, 16, 30)) : 0;
}

/** The gentlest bend that takes an arrow past the other states. */
export function chooseBend(from: Outline, to: Outline, hasOpposite: boolean, states: readonly Outline[]): number {
  const resting = restingBend(from, to, hasOpposite);
  const isClear = (bend: number, room: number): boolean =>
    statesInTheWay(routeBetween(from, to, bend), [from, to], states, room).length === 0;
  if (isClear(resting, PASSING_ROOM)) return resting;
  // Each of two opposite arrows keeps to its own left, so they never meet.
  const detours = DETOURS.filter((bend) => bend > resting).flatMap((bend) => (hasOpposite ? [bend] : [bend, -bend]));
  return detours.find((bend) => isClear(bend, 2 * PASSING_ROOM)) ?? resting;
}

function near(outline: Outline, routes: readonly Route[]): Route[] {
  const reach = boxAt(outline, outline.halfWidth + 80, outline.halfHeight + 80);
  return routes.filter((route) => routeMeetsBox(route, reach));
}

function countNear(point: Point, room: number, routes: readonly Route[]): number {
  const box = boxAt(point, room, room);
  return routes.filter((route) => routeMeetsBox(route, box)).length;
}

export function chooseStartAngle(state: Outline, states: readonly Outline[], routes: readonly Route[]): number {
  const nearby = near(state, routes);
  return cheapest(START_ANGLES, (angle) => {
    const route = startRoute(state, angle);
    const touching = [0, 0.5, 0.9].reduce((sum, t) => sum + countNear(pointOn(route.curve, t), 6, nearby), 0);
    return touching + 5 * statesInTheWay(route, [state], states, PASSING_ROOM).length;
  });
}

export function chooseLoopAngle(state: Outline, states: readonly Outline[], routes: readonly Route[]): number {
  const nearby = near(state, routes);
  const reach = grow(boxAt(state, state.halfWidth, state.halfHeight), 80);
  const neighbours = states.filter((other) => boxesMeet(reach, boxAt(other, other.halfWidth, other.halfHeight)));
  return cheapest(LOOP_ANGLES, (angle, rank, toBeat) => {
    const unusual = rank * 0.12;
    if (unusual >= toBeat) return unusual;
    const route = routeBetween(state, state, angle);
    const apex = pointOn(route.curve, 0.5);
    const label = step(apex, direction(state, apex), 13);
    return (
      unusual +
      nearby.reduce((sum, other) => sum + 4 * crossings(route, other), 0) +
      route.points.reduce((sum, point) => sum + countNear(point, 7, nearby), 0) +
      1.5 * countNear(label, 14, nearby) +
      40 * statesInTheWay(route, [state], neighbours, PASSING_ROOM).length +
      3 * neighbours.filter((other) => distanceToRim(other, label) < 16).length
    );
  });
}

/** The `Bend.amount` that takes an arrow's middle to the pointer; for a loop, that turns it to the pointer. */
export function bendThrough(from: Point, to: Point, pointer: Point): number {
  if (from.x === to.x && from.y === to.y) {
    return Math.round((Math.atan2(pointer.x - from.x, from.y - pointer.y) * 180) / Math.PI + 360) % 360;
  }
  const unit = direction(from, to);
  return Math.round((pointer.x - from.x) * unit.y - (pointer.y - from.y) * unit.x) + 0;
}
