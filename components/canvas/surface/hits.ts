import { type ArrowShape, arrowAt, arrowKey, distanceToRim, type Picture, stateAt } from "@/lib/diagram/geometry";
import { boxAt, boxesMeet, distance } from "@/lib/diagram/geometry/plane";
import { arrowItem, type Item, noteItem, stateItem } from "@/lib/diagram/gestures/items";
import type { Point } from "@/lib/diagram/types";

/** The `head` of the selected arrow points it elsewhere; a state's `rim` starts an arrow; a `body` moves or bends. */
export interface Hit {
  readonly part: "head" | "rim" | "body";
  readonly item: Item;
}

/** How far inside a state its rim begins. */
const RIM_DEPTH = 6;

/** How near, in the diagram's units, counts as touching. A finger needs more than a mouse. */
export function reachOf(isTouch: boolean, zoom: number): number {
  return Math.min((isTouch ? 20 : 12) / zoom, isTouch ? 34 : 22);
}

export function headOf({ curve }: ArrowShape): Point {
  return curve[3];
}

export function hitAt(picture: Picture, point: Point, reach: number, selected: Item | undefined): Hit | null {
  const held = selected?.kind === "arrow" && picture.arrows.get(arrowKey(selected.from, selected.to));
  if (held && distance(point, headOf(held)) <= reach * 0.85) return { part: "head", item: arrowItem(held) };

  const state = stateAt(picture, point, reach);
  const depth = state ? -distanceToRim(state, point) : Number.NEGATIVE_INFINITY;
  if (state && depth >= 0) return { part: depth > RIM_DEPTH ? "body" : "rim", item: stateItem(state.id) };

  const spot = boxAt(point, 0, 0);
  const note = picture.notes.findLast(({ box }) => boxesMeet(box, spot));
  if (note) return { part: "body", item: noteItem(note.id) };

  const labelled = [...picture.arrows.values()].findLast(({ label }) => boxesMeet(label.box, boxAt(point, 3, 3)));
  const arrow = labelled ?? (state ? undefined : arrowAt(picture, point, reach * 0.7));
  if (arrow) return { part: "body", item: arrowItem(arrow) };
  return state ? { part: "rim", item: stateItem(state.id) } : null;
}
