import { brushes, crossings, routeMeetsBox, stateMeetsBox, statesInTheWay } from "../geometry/obstacles.ts";
import type { Picture } from "../geometry/picture.ts";
import { boxesMeet } from "../geometry/plane.ts";
import { startRoute } from "../geometry/stroke.ts";

const TOUCHING = 3;

/** How many times an arrow touches a state that is not one of its ends. */
export function countPiercings(picture: Picture): number {
  const states = [...picture.states.values()];
  let count = 0;
  for (const arrow of picture.arrows.values()) {
    const ends = [arrow.from, arrow.to].flatMap((id) => picture.states.get(id) ?? []);
    count += statesInTheWay(arrow, ends, states, TOUCHING).length;
  }
  return count;
}

/** How many labels lie on a line, a state or another label, and how many loops and start arrows meet a line. */
export function countBlemishes(picture: Picture): number {
  const states = [...picture.states.values()];
  const arrows = [...picture.arrows.values()];
  const starts = states.flatMap((state) => (state.startAngle === null ? [] : startRoute(state, state.startAngle)));
  const routes = [...arrows, ...starts];
  const covered = arrows.filter(
    ({ label }) =>
      states.some((state) => stateMeetsBox(state, label.box)) ||
      routes.some((route) => routeMeetsBox(route, label.box)) ||
      arrows.some((other) => other.label !== label && boxesMeet(other.label.box, label.box)),
  );
  const crossed = [...starts, ...arrows.filter((arrow) => arrow.isLoop)].filter((route) =>
    arrows.some((other) => other !== route && crossings(route, other) + brushes(route, other, TOUCHING) > 0),
  );
  return covered.length + crossed.length;
}

export function countCrossings(picture: Picture): number {
  const arrows = [...picture.arrows.values()];
  return arrows.reduce(
    (sum, arrow, at) => arrows.slice(at + 1).reduce((n, other) => n + crossings(arrow, other), sum),
    0,
  );
}
