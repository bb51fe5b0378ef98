import type { Edit } from "@/lib/diagram/edits";
import { arrowKey, bendThrough, distanceToRim, type Picture, stateAt } from "@/lib/diagram/geometry";
import { boxAround, boxAt, boxesMeet } from "@/lib/diagram/geometry/plane";
import {
  type Item,
  idsOf,
  itemKey,
  noteItem,
  type Pair,
  placeOf,
  shiftItems,
  stateItem,
} from "@/lib/diagram/gestures/items";
import { snap } from "@/lib/diagram/gestures/snapping";
import { newState } from "@/lib/diagram/gestures/states";
import type { PlacedState, Point } from "@/lib/diagram/types";
import { type Aim, landArrow, previewArrow, snapped } from "../model/commands";
import type { Editor } from "../model/editor";
import type { Hit } from "./hits";

/** A drag changes only the preview until it is dropped, so abandoning it needs no undoing. */
export interface Drag {
  readonly move: (point: Point, isFree: boolean) => void;
  readonly drop: () => void;
}

export interface Press {
  readonly editor: Editor;
  readonly picture: () => Picture;
  readonly origin: Point;
  readonly hit: Hit | null;
  readonly reach: number;
  readonly hasShift: boolean;
}

/** An arrow released nearer than this to its own state is a loop; further out there is room for a new state. */
const LOOP_REACH = 52;

export function startDrag(press: Press): Drag {
  const { hit, hasShift } = press;
  if (!hit) return marquee(press);
  const { item, part } = hit;
  if (item.kind === "arrow")
    return part === "head" ? aim(press, { from: item.from, replacing: item.to }) : bend(press, item);
  return item.kind === "state" && (part === "rim" || hasShift) ? aim(press, { from: item.id }) : shift(press, item);
}

function shift({ editor, origin, reach }: Press, grabbed: Item): Drag {
  if (!editor.selected.some((item) => itemKey(item) === itemKey(grabbed))) editor.selection.set([grabbed]);
  const items = editor.selected;
  const moving = new Set(idsOf(items, "state"));
  const start = placeOf(editor.diagram, grabbed) ?? origin;
  let edits: Edit[] = [];
  return {
    move(pointer, isFree) {
      const free = { x: Math.round(start.x + pointer.x - origin.x), y: Math.round(start.y + pointer.y - origin.y) };
      const others = grabbed.kind === "state" ? editor.diagram.states.filter(({ id }) => !moving.has(id)) : [];
      const { point, guides } = isFree ? { point: free, guides: [] } : snap(free, others, reach * 0.7);
      // A teammate may have moved or deleted it meanwhile; it still lands under the pointer.
      const now = placeOf(editor.diagram, grabbed) ?? start;
      edits = shiftItems(editor.diagram, items, { x: point.x - now.x, y: point.y - now.y });
      editor.preview.set({ edits, guides: guides.map((guide) => [guide, point]) });
    },
    drop: () => editor.perform(edits),
  };
}

function aim({ editor, picture, reach }: Press, arrow: Aim): Drag {
  const fresh = newState(editor.diagram, { x: 0, y: 0 });
  let target: PlacedState | undefined;
  if (arrow.replacing === undefined) editor.selection.set([]);
  return {
    move(pointer) {
      const source = picture().states.get(arrow.from);
      const isNearSource = source && distanceToRim(source, pointer) < LOOP_REACH;
      target =
        stateAt(picture(), pointer, reach + 14) ?? (isNearSource ? source : { ...fresh, ...snapped(editor, pointer) });
      editor.preview.set(source ? previewArrow(editor, arrow, target) : { edits: [] });
    },
    drop() {
      // Only the fresh state may be made here, not one that a teammate has just deleted.
      if (target && (target.id === fresh.id || editor.has(stateItem(target.id)))) landArrow(editor, arrow, target);
    },
  };
}

function bend({ editor, picture, origin, reach }: Press, { from, to }: Pair): Drag {
  editor.selection.set([{ kind: "arrow", from, to }]);
  const before = picture().arrows.get(arrowKey(from, to))?.bend ?? 0;
  let edits: Edit[] = [];
  return {
    move(pointer, isFree) {
      const [source, target] = [picture().states.get(from), picture().states.get(to)];
      if (!source || !target) return;
      const pulled = bendThrough(source, target, pointer);
      const free = from === to ? pulled : before + pulled - bendThrough(source, target, origin);
      const neat = from === to ? (Math.round(free / 15) * 15) % 360 : Math.abs(free) < reach * 0.7 ? 0 : free;
      edits = [{ kind: "set-bend", from, to, amount: isFree ? free : neat }];
      editor.preview.set({ edits });
    },
    drop: () => editor.perform(edits),
  };
}

function marquee({ editor, picture, origin, hasShift }: Press): Drag {
  const kept = hasShift ? editor.selected : [];
  return {
    move(pointer) {
      const area = boxAround([origin, pointer]);
      const { states, notes } = picture();
      const inside = [
        ...[...states.values()]
          .filter((state) => boxesMeet(area, boxAt(state, state.halfWidth / 2, state.halfHeight / 2)))
          .map(({ id }) => stateItem(id)),
        ...notes.filter(({ box }) => boxesMeet(area, box)).map(({ id }) => noteItem(id)),
      ];
      editor.selection.set([...new Map([...kept, ...inside].map((item) => [itemKey(item), item])).values()]);
      editor.preview.set({ edits: [], marquee: [origin, pointer] });
    },
    drop: () => editor.announce(`${editor.selected.length} selected.`),
  };
}
