import { arrowKey, drawDiagram } from "../geometry/index.ts";
import { distance } from "../geometry/plane.ts";
import type { Diagram } from "../types.ts";

const SHORTEST_ARROW = 62;
const ROOM_AROUND_LABEL = 36;
/** Between states that no arrow joins; a loop fits there. */
const LEAST_GAP = 56;

/** The same arrangement with its states as close as they can go, so that its text is larger in a small frame. */
export function compact(diagram: Diagram): Diagram {
  // A note keeps its size, and may say "the state on the left of this".
  if (diagram.notes.length > 0 || diagram.states.length < 2) return diagram;
  const { states, arrows } = drawDiagram(diagram);
  let scale = 0;
  for (const from of states.values()) {
    for (const to of states.values()) {
      if (from === to) continue;
      const label = arrows.get(arrowKey(from.id, to.id))?.label.text.width;
      const gap = label === undefined ? LEAST_GAP : Math.max(SHORTEST_ARROW, label + ROOM_AROUND_LABEL);
      scale = Math.max(scale, (from.halfWidth + to.halfWidth + gap) / distance(from, to));
    }
  }
  if (scale >= 1) return diagram;
  return {
    ...diagram,
    states: diagram.states.map((state) => ({ ...state, x: state.x * scale, y: state.y * scale })),
    bends: diagram.bends.map((bend) =>
      bend.from === bend.to ? bend : { ...bend, amount: bend.amount * Math.sqrt(scale) },
    ),
  };
}
