import type { Point } from "../types.ts";
import { pointOn, tangentOn } from "./curve.ts";
import { cheapest, routeMeetsBox, stateMeetsBox } from "./obstacles.ts";
import { type Box, boxAt, boxesMeet, grow, round, sideOf, step } from "./plane.ts";
import type { Outline } from "./state-shape.ts";
import type { Route } from "./stroke.ts";
import type { TextBlock } from "./text.ts";

/** `x` and `y` are the centre of the text. */
export interface Label extends Point {
  readonly text: TextBlock;
  readonly box: Box;
}

/** What a label must keep off. */
export interface Surroundings {
  readonly states: readonly Outline[];
  readonly routes: readonly Route[];
  readonly boxes: readonly Box[];
}

const GAP = 4;
const STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.21, 0.79, 0.13, 0.86];

/** 1 for the left of the route, -1 for its right: outside a curve, and above a straight line. */
function usualSide({ curve, points }: Route): number {
  if (points.length > 2) return sideOf(curve[0], curve[3], pointOn(curve, 0.5)) < 0 ? 1 : -1;
  const across = curve[3].x - curve[0].x;
  return (Math.abs(across) < 1 ? curve[3].y - curve[0].y : across) > 0 ? 1 : -1;
}

function labelAt(route: Route, text: TextBlock, stop: number, side: number): Label {
  const along = tangentOn(route.curve, stop);
  const reach = (Math.abs(along.y) * text.width + Math.abs(along.x) * text.height) / 2 + GAP;
  const { x, y } = step(pointOn(route.curve, stop), along, 0, side * reach);
  const centre = { x: round(x), y: round(y) };
  return { x: centre.x, y: centre.y, text, box: boxAt(centre, text.width / 2, text.height / 2) };
}

/** Slides a label along both sides of its arrow, to where it covers nothing and belongs plainly to that arrow. */
export function placeLabel(route: Route, text: TextBlock, around: Surroundings): Label {
  const usual = usualSide(route);
  const reach = grow(route.box, Math.max(text.width, text.height) + 4 * GAP);
  const states = around.states.filter((state) => stateMeetsBox(state, reach));
  const routes = around.routes.filter((other) => other.curve !== route.curve && boxesMeet(other.box, reach));
  const boxes = around.boxes.filter((box) => boxesMeet(box, reach));
  const sides = route.isLoop ? [usual] : [usual, -usual];
  const spots = STOPS.flatMap((stop) => sides.map((side) => ({ stop, side })));
  const otherSideCost = route.points.length > 2 ? 0.7 : 0.25;
  const best = cheapest(spots, ({ stop, side }, _, toBeat) => {
    let cost = Math.abs(stop - 0.5) * 2 + (side === usual ? 0 : otherSideCost);
    if (cost >= toBeat) return cost;
    const { box } = labelAt(route, text, stop, side);
    const tight = grow(box, 1);
    const roomy = grow(box, 2.25 * GAP);
    if (routeMeetsBox(route, box)) cost += 10;
    for (const state of states) if (stateMeetsBox(state, roomy)) cost += stateMeetsBox(state, tight) ? 30 : 0.5;
    for (const other of boxes) if (boxesMeet(other, roomy)) cost += boxesMeet(other, tight) ? 20 : 1;
    for (let index = 0; index < routes.length && cost < toBeat; index++) {
      if (routeMeetsBox(routes[index], roomy)) cost += routeMeetsBox(routes[index], tight) ? 10 : 1.5;
    }
    return cost;
  });
  return labelAt(route, text, best.stop, best.side);
}

/** For pictures too crowded for a search to be worth its time. */
export function labelInTheMiddle(route: Route, text: TextBlock): Label {
  return labelAt(route, text, 0.5, usualSide(route));
}
