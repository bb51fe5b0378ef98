import { toast } from "sonner";
import type { Edit } from "@/lib/diagram/edits";
import { arrowKey, bendThrough } from "@/lib/diagram/geometry";
import { step } from "@/lib/diagram/geometry/plane";
import { readsBetween, redirect } from "@/lib/diagram/gestures/arrows";
import { replaceDrawing } from "@/lib/diagram/gestures/fragments";
import {
  allItems,
  arrowItem,
  type Item,
  itemKey,
  type Pair,
  placeOf,
  shiftItems,
  stateItem,
} from "@/lib/diagram/gestures/items";
import { GRID, nearestToward, snap } from "@/lib/diagram/gestures/snapping";
import { addState, freeSpot, newState } from "@/lib/diagram/gestures/states";
import { newId } from "@/lib/diagram/ids";
import { layOut } from "@/lib/diagram/layout";
import type { Diagram, PlacedState, Point } from "@/lib/diagram/types";
import type { Editor, Preview, TargetPrompt } from "./editor";

/** The steps that pointer, keys and menus have in common. */

const PLACING_REACH = 14;
/** The label of an arrow that has none yet. It is only ever previewed. */
const UNLABELLED = "?";

export function snapped(editor: Editor, point: Point): Point {
  if (editor.isSnapping.get()) return snap(point, editor.diagram.states, PLACING_REACH).point;
  return { x: Math.round(point.x), y: Math.round(point.y) };
}

/** A state that is not yet in the diagram, placed beside `nearId` or the latest state. */
export function stateBeside(editor: Editor, nearId?: string, name?: string): PlacedState {
  const { diagram } = editor;
  const state = newState(diagram, snapped(editor, editor.view?.centre() ?? { x: 0, y: 0 }), name);
  const near = diagram.states.find(({ id }) => id === nearId);
  return diagram.states.length === 0 ? state : { ...state, ...freeSpot(diagram.states, state.name, near) };
}

export function createState(editor: Editor, at?: Point): void {
  const state = at ? newState(editor.diagram, snapped(editor, at)) : stateBeside(editor);
  if (!editor.perform(addState(editor.diagram, state))) return;
  // After a tap nothing is selected, or the next tap would only let go of it.
  editor.selection.set(at && editor.usesTouch ? [] : [stateItem(state.id)]);
  if (!at) editor.view?.reveal(state);
}

export function createNote(editor: Editor, at?: Point): void {
  const { states, notes } = editor.diagram;
  const drawn = states.length + notes.length > 0 ? editor.view?.picture().bounds : undefined;
  const centre = editor.view?.centre() ?? { x: 0, y: 0 };
  const { x, y } = at ?? { x: centre.x - 80, y: drawn ? drawn.bottom + 16 : centre.y };
  editor.view?.reveal({ x, y });
  editor.prompt.set({ kind: "note", note: { id: newId(), text: "", x: Math.round(x), y: Math.round(y) }, isNew: true });
}

/** Opens an item's text in place. `typed` replaces that text, as when someone just starts typing. */
export function editItem(editor: Editor, item: Item, typed?: string): void {
  if (editor.isReadOnly) return;
  editor.selection.set([item]);
  if (item.kind === "arrow") {
    editor.prompt.set({ kind: "label", pair: item, seen: readsBetween(editor.diagram, item), isDrawn: false, typed });
    return;
  }
  const note = item.kind === "note" && editor.diagram.notes.find(({ id }) => id === item.id);
  editor.prompt.set(note ? { kind: "note", note, isNew: false } : { kind: "name", id: item.id, typed });
}

export type Aim = Omit<TargetPrompt, "kind">;

/** How the diagram would look with the arrow ending on `target`, which may be a state that does not exist yet. */
export function previewArrow(editor: Editor, aim: Aim, target: PlacedState): Preview {
  const pair = { from: aim.from, to: target.id };
  const isNew = !editor.has(stateItem(target.id));
  const unlabelled: Edit[] = editor.has(arrowItem(pair)) ? [] : [{ kind: "add-transition", ...pair, read: UNLABELLED }];
  return {
    edits: [
      ...(isNew ? addState(editor.diagram, target) : []),
      ...(aim.replacing === undefined ? unlabelled : redirect(editor.diagram, { ...pair, to: aim.replacing }, pair)),
    ],
    aimed: [arrowItem(pair), stateItem(target.id)],
  };
}

/** An arrow that was pointed elsewhere is done at once; a new one waits for its label. */
export function landArrow(editor: Editor, aim: Aim, target: PlacedState): void {
  const pair = { from: aim.from, to: target.id };
  const newTarget = editor.has(stateItem(target.id)) ? undefined : target;
  editor.closePrompt();
  if (!editor.has(stateItem(aim.from))) return;
  if (aim.replacing === undefined) {
    editor.prompt.set({ kind: "label", pair, seen: readsBetween(editor.diagram, pair), isDrawn: true, newTarget });
  } else if (editor.has(arrowItem({ ...pair, to: aim.replacing }))) {
    if (editor.perform(previewArrow(editor, aim, target).edits)) editor.selection.set([arrowItem(pair)]);
  }
}

export function goToward(editor: Editor, direction: Point, isExtending = false): void {
  const { diagram, selected } = editor;
  const latest = selected.at(-1);
  const origin = latest && placeOf(diagram, latest.kind === "arrow" ? stateItem(latest.from) : latest);
  const next = origin
    ? nearestToward(origin, direction, diagram.states)
    : (diagram.states.find(({ id }) => id === diagram.start) ?? diagram.states[0]);
  if (!next) return;
  editor.visit(stateItem(next.id));
  const others = selected.filter((item) => item.kind !== "state" || item.id !== next.id);
  if (isExtending) editor.selection.set([...others, stateItem(next.id)]);
}

export function goToNext(editor: Editor, step: 1 | -1): void {
  const items = allItems(editor.diagram);
  const current = editor.selected.at(-1);
  const index = current ? items.map(itemKey).indexOf(itemKey(current)) : Math.min(0, -step);
  const next = items.at((index + step) % items.length);
  if (next) editor.visit(next);
}

export function nudge(editor: Editor, { x, y }: Point): void {
  const { selected } = editor;
  editor.perform(shiftItems(editor.diagram, selected, { x: x * 2 * GRID, y: y * 2 * GRID }));
  editor.reveal(selected[0]);
}

/** Pushes the middle of an arrow one step that way; a loop turns one step round its state. */
export function bendBy(editor: Editor, { from, to }: Pair, direction: Point): void {
  const picture = editor.view?.picture();
  const [arrow, source, target] = [
    picture?.arrows.get(arrowKey(from, to)),
    picture?.states.get(from),
    picture?.states.get(to),
  ];
  if (!arrow || !source || !target) return;
  const along = direction.x + direction.y;
  const across = Math.sign(bendThrough(source, target, step(source, direction, 100))) || along;
  const amount = from === to ? (arrow.bend + 360 + along * 45) % 360 : arrow.bend + across * 16;
  editor.perform([{ kind: "set-bend", from, to, amount }]);
}

export function tidy(editor: Editor): void {
  const { diagram } = editor;
  const tidied = layOut(diagram);
  editor.perform([
    ...tidied.states.map(({ id, x, y }): Edit => ({ kind: "move-state", id, x, y })),
    ...diagram.bends.map(({ from, to }): Edit => ({ kind: "set-bend", from, to, amount: null })),
    ...tidied.bends.map((bend): Edit => ({ kind: "set-bend", ...bend })),
    ...tidied.notes.map(({ id, x, y }): Edit => ({ kind: "move-note", id, x, y })),
  ]);
  editor.view?.fit();
}

export function importDiagram(editor: Editor, imported: Diagram): void {
  const { diagram, settings } = editor;
  editor.closePrompt();
  if (!editor.perform(replaceDrawing(diagram, imported, settings.fixedAlphabet !== undefined))) return;
  editor.view?.fit();
  if (diagram.states.length > 0) toast("The file has replaced the drawing. Undo brings it back.");
}
