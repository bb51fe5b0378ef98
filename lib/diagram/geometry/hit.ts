import type { Point } from "../types.ts";
import type { ArrowShape, Picture } from "./picture.ts";
import { boxAt, boxesMeet, distance, nearestOnSegment } from "./plane.ts";
import { distanceToRim, type StateShape } from "./state-shape.ts";

function nearest<Shape>(shapes: Iterable<Shape>, slack: number, gapTo: (shape: Shape) => number): Shape | undefined {
  let found: Shape | undefined;
  let least = slack;
  for (const shape of shapes) {
    const gap = gapTo(shape);
    // On a tie the later one wins, as it is painted on top.
    if (gap <= least) [found, least] = [shape, gap];
  }
  return found;
}

/** The state under a point, or within `slack` of it. */
export function stateAt(picture: Picture, point: Point, slack = 0): StateShape | undefined {
  return nearest(picture.states.values(), slack, (state) => distanceToRim(state, point));
}

/** The arrow whose label is under a point, or whose line is within `slack` of it. */
export function arrowAt(picture: Picture, point: Point, slack = 8): ArrowShape | undefined {
  return nearest(picture.arrows.values(), slack, ({ label, points }) => {
    if (boxesMeet(label.box, boxAt(point, 0, 0))) return 0;
    return Math.min(...points.slice(1).map((end, at) => distance(point, nearestOnSegment(point, points[at], end))));
  });
}
