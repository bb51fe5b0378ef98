import type { Edit } from "../edits.ts";
import type { Diagram, Point } from "../types.ts";

/** An ordered pair of states. All its transitions are drawn as one arrow. */
export interface Pair {
  readonly from: string;
  readonly to: string;
}

/** Something that can be selected. */
export type Item = { readonly kind: "state" | "note"; readonly id: string } | ({ readonly kind: "arrow" } & Pair);

export const stateItem = (id: string): Item => ({ kind: "state", id });
export const noteItem = (id: string): Item => ({ kind: "note", id });
export const arrowItem = ({ from, to }: Pair): Item => ({ kind: "arrow", from, to });

/** Different for different items, whatever their ids hold. */
export function itemKey(item: Item): string {
  return JSON.stringify(item.kind === "arrow" ? [item.kind, item.from, item.to] : [item.kind, item.id]);
}

export function idsOf(items: readonly Item[], kind: "state" | "note"): string[] {
  return items.flatMap((item) => (item.kind === kind ? [item.id] : []));
}

/** In reading order: each state and then the arrows that leave it, and last the notes. */
export function allItems(diagram: Diagram): Item[] {
  const targets = new Map(diagram.states.map(({ id }) => [id, new Set<string>()]));
  for (const { from, to } of diagram.transitions) targets.get(from)?.add(to);
  return [
    ...[...targets].flatMap(([from, ends]) => [stateItem(from), ...[...ends].map((to) => arrowItem({ from, to }))]),
    ...diagram.notes.map(({ id }) => noteItem(id)),
  ];
}

export function removeItems(diagram: Diagram, items: readonly Item[]): Edit[] {
  const keys = new Set(items.map(itemKey));
  const states = new Set(idsOf(items, "state"));
  // A state takes its arrows with it.
  const removedAlone = (pair: Pair): boolean =>
    keys.has(itemKey(arrowItem(pair))) && !states.has(pair.from) && !states.has(pair.to);
  return [
    ...diagram.transitions.filter(removedAlone).map((arrow): Edit => ({ kind: "remove-transition", ...arrow })),
    ...[...states].map((id): Edit => ({ kind: "remove-state", id })),
    ...idsOf(items, "note").map((id): Edit => ({ kind: "remove-note", id })),
  ];
}

/** Where a state or note is. An arrow has no place of its own. */
export function placeOf(diagram: Diagram, item: Item): Point | undefined {
  if (item.kind === "arrow") return undefined;
  return (item.kind === "state" ? diagram.states : diagram.notes).find(({ id }) => id === item.id);
}

export function shiftItems(diagram: Diagram, items: readonly Item[], by: Point): Edit[] {
  const shift = (kind: "state" | "note", places: readonly (Point & { readonly id: string })[]): Edit[] => {
    const chosen = new Set(idsOf(items, kind));
    return places
      .filter(({ id }) => chosen.has(id))
      .map(({ id, x, y }) => ({ kind: `move-${kind}`, id, x: x + by.x, y: y + by.y }));
  };
  return [...shift("state", diagram.states), ...shift("note", diagram.notes)];
}
