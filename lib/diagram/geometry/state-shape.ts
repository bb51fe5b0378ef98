import type { PlacedState, Point } from "../types.ts";
import { type Box, boxAt, clamp, direction, distance, step } from "./plane.ts";
import { printable, type Run, runsWidth, setLines, type TextBlock, wrap } from "./text.ts";

/** A circle, stretched to a rounded box when the name needs room. `x` and `y` are its centre. */
export interface Outline extends Point {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

export interface StateShape extends Outline {
  readonly id: string;
  readonly name: string;
  readonly text: TextBlock;
  readonly accepting: boolean;
  /** The side that the start arrow comes from, in degrees clockwise from straight up; null on other states. */
  readonly startAngle: number | null;
}

/** The radius of a state with a short name, and of the corners of every other. */
export const STATE_RADIUS = 26;
export const RING_GAP = 4;

const NAME_SIZE = 20;
const LONG_NAME_SIZE = 17;
const ROOM_IN_CIRCLE = 35;
const NAME_WIDTH = 150;
const NAME_PADDING = 13;

/** A lone letter, with any digits after it as its subscript: `p`, `q0`, `q_0`, and each part of `{q0,q1}` or `q0q1`. */
const VARIABLE = /(?<![\p{L}_])([A-Za-zα-ω])(?:_?(\d+)(?=[A-Za-z]\d|[^\p{L}\p{N}]|$)|(?![\p{L}\p{M}\p{N}_]))/u;

function nameRuns(name: string): Run[] {
  const parts = name.split(VARIABLE);
  const styles = ["upright", "italic", "subscript"] as const;
  return parts.flatMap((text, index) => (text ? [{ text, style: styles[index % 3] }] : []));
}

function setName(name: string): TextBlock {
  const runs = nameRuns(name);
  if (runsWidth(runs, NAME_SIZE) <= ROOM_IN_CIRCLE) return setLines([runs], NAME_SIZE);
  const measure = (text: string): number => runsWidth(nameRuns(text), LONG_NAME_SIZE);
  const width = measure(name);
  if (width <= NAME_WIDTH) return setLines([runs], LONG_NAME_SIZE);
  const evenWidth = width / Math.ceil(width / NAME_WIDTH) + LONG_NAME_SIZE * 1.5;
  return setLines(wrap(name.split(/(?<=[, ])(?! )/), evenWidth, measure).map(nameRuns), LONG_NAME_SIZE);
}

/** The size depends on the name alone, so making a state accepting moves no arrow. */
export function stateShape(state: PlacedState, accepting = false): StateShape {
  const { id, name, x, y } = state;
  const text = setName(printable(name));
  const fitsCircle = text.width <= ROOM_IN_CIRCLE;
  const halfWidth = fitsCircle ? STATE_RADIUS : Math.ceil(text.width / 2 + NAME_PADDING);
  const halfHeight = Math.max(STATE_RADIUS, Math.ceil(text.height / 2 + NAME_PADDING));
  return { id, name, x, y, halfWidth, halfHeight, text, accepting, startAngle: null };
}

/** Written out, because objects made by spreading are several times slower to read in the loops that test collisions. */
export function movedTo(state: StateShape, { x, y }: Point, startAngle = state.startAngle): StateShape {
  const { id, name, halfWidth, halfHeight, text, accepting } = state;
  return { id, name, x, y, halfWidth, halfHeight, text, accepting, startAngle };
}

export function isCircle(outline: Outline): boolean {
  return outline.halfWidth === STATE_RADIUS && outline.halfHeight === STATE_RADIUS;
}

export function outlineBox(outline: Outline): Box {
  return boxAt(outline, outline.halfWidth, outline.halfHeight);
}

/** The outline is everything within STATE_RADIUS of its core: a point, a line or a box. */
export function nearestInCore(outline: Outline, point: Point): Point {
  const reachX = outline.halfWidth - STATE_RADIUS;
  const reachY = outline.halfHeight - STATE_RADIUS;
  return {
    x: clamp(point.x, outline.x - reachX, outline.x + reachX),
    y: clamp(point.y, outline.y - reachY, outline.y + reachY),
  };
}

/** Negative inside the state. */
export function distanceToRim(outline: Outline, point: Point): number {
  return distance(point, nearestInCore(outline, point)) - STATE_RADIUS;
}

/** Bisects for the place between `inside` and `outside` where a path leaves some region. */
export function findExit(inside: number, outside: number, isInside: (at: number) => boolean): number {
  let [near, far] = [inside, outside];
  for (let halvings = 0; halvings < 16; halvings++) {
    const middle = (near + far) / 2;
    if (isInside(middle)) near = middle;
    else far = middle;
  }
  return far;
}

/** Where the ray from the centre towards a point meets the rim. */
export function rimPoint(outline: Outline, towards: Point): Point {
  const unit = direction(outline, towards);
  const beyond = outline.halfWidth + outline.halfHeight;
  const reach = findExit(0, beyond, (at) => distanceToRim(outline, step(outline, unit, at)) < 0);
  return step(outline, unit, reach);
}
