import { ORIGIN } from "./plane.ts";
import { movedTo, type Outline, STATE_RADIUS, type StateShape } from "./state-shape.ts";
import { type Stroke, startRoute, strokeOf } from "./stroke.ts";

/** The attributes of an SVG `rect` that follows the rim, `outset` outside it, around the origin. */
export function rimRect(
  outline: Outline,
  outset = 0,
): { x: number; y: number; width: number; height: number; rx: number } {
  const [x, y] = [outline.halfWidth + outset, outline.halfHeight + outset];
  return { x: -x, y: -y, width: 2 * x, height: 2 * y, rx: STATE_RADIUS + outset };
}

/** The start arrow of a state centred on the origin, if it has one. */
export function startStroke(state: StateShape): Stroke | null {
  return state.startAngle === null ? null : strokeOf(startRoute(movedTo(state, ORIGIN), state.startAngle));
}
