import { DEFAULT_NOTATION, type Notation } from "../../notation.ts";
import type { Automaton, Diagram, Point } from "../types.ts";
import { type Label, labelInTheMiddle, placeLabel } from "./label-placement.ts";
import { labelItems, setLabel } from "./label-text.ts";
import { arrowKey, type Link, linksOf } from "./links.ts";
import { type NoteShape, noteShape } from "./note-shape.ts";
import { type Box, boxAt, grow, unite } from "./plane.ts";
import { chooseBend, chooseLoopAngle, chooseStartAngle, FROM_THE_LEFT, restingBend } from "./routing.ts";
import { movedTo, outlineBox, type StateShape, stateShape } from "./state-shape.ts";
import { type Route, routeBetween, type Stroke, startRoute, strokeOf } from "./stroke.ts";

export interface ArrowShape extends Link, Stroke {
  /** As in `Bend.amount`, whether set by hand or chosen here. */
  readonly bend: number;
  readonly bentByHand: boolean;
  /** The whole label as plain text, such as "ε, a–z". */
  readonly caption: string;
  readonly label: Label;
}

/** Where everything in a diagram is drawn. The canvas, the static view and the exports all paint from this. */
export interface Picture {
  readonly states: ReadonlyMap<string, StateShape>;
  /** By `arrowKey`. */
  readonly arrows: ReadonlyMap<string, ArrowShape>;
  readonly notes: readonly NoteShape[];
  readonly bounds: Box;
}

type Wording = Pick<ArrowShape, "caption"> & Pick<Label, "text">;
/** An arrow still to be shaped; `bend` is null unless it was set by hand. */
type Wanted = Link & Wording & { readonly bend: number | null };

/** Avoiding things takes time quadratic in the arrows, and past this many there is no free space to find. */
export const MOST_ARROWS_TO_UNTANGLE = 700;

function wordingOf(reads: readonly string[], notation: Notation): Wording {
  const items = labelItems(reads, notation.epsilon);
  return { caption: items.join(", "), text: setLabel(items) };
}

function startRoutes(states: readonly StateShape[]): Route[] {
  return states.flatMap((state) => (state.startAngle === null ? [] : [startRoute(state, state.startAngle)]));
}

/**
 * Shapes the wanted arrows among the kept ones, each step avoiding the ones before: arrows between states, the
 * start arrow (if `start` is given), loops, labels.
 */
function complete(
  states: Map<string, StateShape>,
  kept: readonly ArrowShape[],
  wanted: readonly Wanted[],
  notes: readonly NoteShape[],
  start?: StateShape,
): Picture {
  const crowded = kept.length + wanted.length > MOST_ARROWS_TO_UNTANGLE;
  const outlines = [...states.values()];
  const keys = new Set([...kept, ...wanted].map((arrow) => arrow.key));
  const routes: Route[] = [...kept];
  const routed: { arrow: Wanted; bend: number; route: Route }[] = [];
  const shape = (arrow: Wanted): void => {
    const [from, to] = [states.get(arrow.from), states.get(arrow.to)];
    if (!from || !to) return;
    const hasOpposite = keys.has(arrowKey(arrow.to, arrow.from));
    const choose = (): number => {
      if (from === to) return chooseLoopAngle(from, outlines, crowded ? [] : routes);
      return crowded ? restingBend(from, to, hasOpposite) : chooseBend(from, to, hasOpposite, outlines);
    };
    const bend = arrow.bend ?? choose();
    const route = routeBetween(from, to, bend);
    routes.push(route);
    routed.push({ arrow, bend, route });
  };
  const isFreeLoop = (arrow: Wanted): boolean => arrow.from === arrow.to && arrow.bend === null;

  wanted.filter((arrow) => !isFreeLoop(arrow)).forEach(shape);
  const started = start && movedTo(start, start, crowded ? FROM_THE_LEFT : chooseStartAngle(start, outlines, routes));
  const starts = startRoutes(started ? [started] : outlines);
  routes.push(...starts);
  wanted.filter(isFreeLoop).forEach(shape);
  if (started) states.set(started.id, started);

  const boxes = [...notes.map((note) => note.box), ...kept.map((arrow) => arrow.label.box)];
  const arrows = new Map(kept.map((arrow) => [arrow.key, arrow]));
  // Loops and short arrows have the fewest places for a label, so they choose first.
  const span = ({ box }: Route): number => Math.round(box.right - box.left + box.bottom - box.top);
  for (const { arrow, bend, route } of routed.sort((a, b) => span(a.route) - span(b.route))) {
    const { key, from, to, reads, caption, text } = arrow;
    const label = crowded
      ? labelInTheMiddle(route, text)
      : placeLabel(route, text, { states: outlines, routes, boxes });
    boxes.push(label.box);
    const { curve, points, box, isLoop, path, head } = strokeOf(route);
    const bentByHand = arrow.bend !== null;
    // Not spread, for the reason given at `movedTo`.
    arrows.set(key, { key, from, to, reads, caption, curve, points, box, isLoop, path, head, bend, bentByHand, label });
  }
  const bounds = unite([...outlines.map(outlineBox), ...routes.map((route) => grow(route.box, 3)), ...boxes]);
  return { states, arrows, notes, bounds };
}

function inOrder(arrows: Picture["arrows"], order: Iterable<Link>): Map<string, ArrowShape> {
  const ordered = new Map<string, ArrowShape>();
  for (const { key } of order) {
    const arrow = arrows.get(key);
    if (arrow) ordered.set(key, arrow);
  }
  return ordered;
}

function reuse<Shape>(
  shapes: ReadonlyMap<string, Shape>,
  earlier: ReadonlyMap<string, Shape> | undefined,
  looksOf: (shape: Shape) => readonly unknown[],
): ReadonlyMap<string, Shape> {
  if (!earlier) return shapes;
  const alike = (a: readonly unknown[], b: readonly unknown[]): boolean =>
    a.length === b.length && a.every((value, index) => value === b[index]);
  return new Map(
    Array.from(shapes, ([key, shape]) => {
      const old = earlier.get(key);
      return [key, old && alike(looksOf(old), looksOf(shape)) ? old : shape];
    }),
  );
}

/** The result depends on the diagram alone; `previous` only lends its objects to the shapes that did not change. */
export function drawDiagram(diagram: Diagram, notation: Notation = DEFAULT_NOTATION, previous?: Picture): Picture {
  const accepting = new Set(diagram.accepting);
  const states = new Map(diagram.states.map((state) => [state.id, stateShape(state, accepting.has(state.id))]));
  const bends = new Map(diagram.bends.map((bend) => [arrowKey(bend.from, bend.to), bend.amount]));
  const links = linksOf(diagram);
  const wanted = links.map(({ key, from, to, reads }): Wanted => {
    const { caption, text } = wordingOf(reads, notation);
    return { key, from, to, reads, caption, text, bend: bends.get(key) ?? null };
  });
  const start = diagram.start === null ? undefined : states.get(diagram.start);
  const picture = complete(states, [], wanted, diagram.notes.map(noteShape), start);
  return {
    ...picture,
    states: reuse(picture.states, previous?.states, (state) => [
      state.x,
      state.y,
      state.name,
      state.accepting,
      state.startAngle,
    ]),
    arrows: reuse(inOrder(picture.arrows, links), previous?.arrows, (arrow) => [
      arrow.path,
      arrow.bentByHand,
      arrow.caption,
      arrow.label.x,
      arrow.label.y,
      ...arrow.reads,
    ]),
  };
}

/** One frame of a drag: redoes only the moved states and their arrows, and the arrows in `bends` (by `arrowKey`). */
export function redraw(
  picture: Picture,
  moves: ReadonlyMap<string, Point>,
  bends: ReadonlyMap<string, number> = new Map(),
): Picture {
  const states = new Map(picture.states);
  for (const [id, centre] of moves) {
    const state = states.get(id);
    if (state) states.set(id, movedTo(state, centre));
  }
  const kept: ArrowShape[] = [];
  const wanted: Wanted[] = [];
  for (const arrow of picture.arrows.values()) {
    const { key, from, to, reads, caption, label } = arrow;
    if (moves.has(from) || moves.has(to) || bends.has(key)) {
      const bend = bends.get(key) ?? (arrow.bentByHand ? arrow.bend : null);
      wanted.push({ key, from, to, reads, caption, text: label.text, bend });
    } else {
      kept.push(arrow);
    }
  }
  const redone = complete(states, kept, wanted, picture.notes);
  return { ...redone, arrows: inOrder(redone.arrows, picture.arrows.values()) };
}

/** Shows only the states and transitions of `part`, each where the whole picture has it, within the same bounds. */
export function partOf(whole: Picture, part: Automaton, notation: Notation = DEFAULT_NOTATION): Picture {
  const accepting = new Set(part.accepting);
  const states = new Map<string, StateShape>();
  for (const { id, name } of part.states) {
    const placed = whole.states.get(id);
    if (!placed) continue;
    const { text } = name === placed.name ? placed : stateShape({ ...placed, name });
    const startAngle = id === part.start ? (placed.startAngle ?? FROM_THE_LEFT) : null;
    states.set(id, { ...placed, name, text, accepting: accepting.has(id), startAngle });
  }
  const arrows = new Map<string, ArrowShape>();
  for (const link of linksOf(part)) {
    const placed = whole.arrows.get(link.key);
    if (!placed) continue;
    const { caption, text } = wordingOf(link.reads, notation);
    const label = { ...placed.label, text, box: boxAt(placed.label, text.width / 2, text.height / 2) };
    arrows.set(link.key, { ...placed, ...link, caption, label });
  }
  return { ...whole, states, arrows };
}
