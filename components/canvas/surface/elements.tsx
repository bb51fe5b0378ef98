import { type Edge, type EdgeProps, Handle, type Node, type NodeProps, Position } from "@xyflow/react";
import type { ReactNode } from "react";
import { ArrowPart, NotePart, StatePart } from "@/components/picture/parts";
import { LOOKS, type Tone, tonesOf } from "@/components/picture/tones";
import {
  type ArrowShape,
  type Box,
  type NoteShape,
  type Picture,
  rimRect,
  type StateShape,
} from "@/lib/diagram/geometry";
import { grow } from "@/lib/diagram/geometry/plane";
import { outlineBox } from "@/lib/diagram/geometry/state-shape";
import { describeArrow, describeState } from "@/lib/diagram/gestures/describe";
import { arrowItem, type Item, itemKey, noteItem, stateItem } from "@/lib/diagram/gestures/items";
import type { Mark } from "@/lib/diagram/types";

/** A picture as React Flow's nodes and edges. */

type Look<Shape> = { shape: Shape; tone?: Tone; isSelected: boolean; isAimed: boolean; label: string };
type StateNode = Node<Look<StateShape>, "state">;
type NoteNode = Node<Look<NoteShape>, "note">;
type ArrowEdge = Edge<Look<ArrowShape>, "arrow">;
type Element = StateNode | NoteNode | ArrowEdge;

// Arrows are shaped by the picture, but React Flow draws an edge only between nodes that have a handle.
const HANDLE = { type: "source", position: Position.Top } as const;
const HANDLES = [{ ...HANDLE, x: 0, y: 0 }];

export function rectOf({ left, top, right, bottom }: Box): { x: number; y: number; width: number; height: number } {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function StateView({ data: { shape, tone, isSelected, isAimed } }: NodeProps<StateNode>): ReactNode {
  return (
    <>
      <svg aria-hidden className="pointer-events-none size-full overflow-visible">
        <g transform={`translate(${shape.halfWidth} ${shape.halfHeight})`}>
          {/* Square, so that it is never taken for the ring of an accepting state. */}
          {isSelected && (
            <rect {...rimRect(shape, 6)} rx={9} strokeWidth={1.5} className="fill-accent/10 stroke-accent" />
          )}
          {isAimed && <rect {...rimRect(shape, 4.5)} className="fill-accent/25" />}
          <StatePart shape={shape} tone={tone} />
        </g>
      </svg>
      <Handle {...HANDLE} isConnectable={false} className="invisible transform-none" />
    </>
  );
}

function NoteView({ data: { shape, isSelected } }: NodeProps<NoteNode>): ReactNode {
  return (
    <svg aria-hidden className="pointer-events-none size-full overflow-visible">
      <g transform={`translate(${-shape.box.left} ${-shape.box.top})`}>
        {isSelected && (
          <rect {...rectOf(grow(shape.box, 4))} rx={9} strokeWidth={2} className="fill-none stroke-accent" />
        )}
        <NotePart shape={shape} />
      </g>
    </svg>
  );
}

function ArrowView({ data }: EdgeProps<ArrowEdge>): ReactNode {
  if (!data) return null;
  const { shape, tone, isSelected, isAimed } = data;
  return (
    <>
      {(isSelected || isAimed) && (
        <path d={shape.path} strokeWidth={9} strokeLinecap="round" className="fill-none stroke-accent/25" />
      )}
      <rect
        data-label
        {...rectOf(grow(shape.label.box, 3))}
        rx={5}
        pointerEvents="all"
        className={isSelected ? "fill-canvas stroke-accent" : "fill-none"}
      />
      <ArrowPart shape={shape} tone={tone} />
    </>
  );
}

export const NODE_TYPES = { state: StateView, note: NoteView };
export const EDGE_TYPES = { arrow: ArrowView };

function nodeAround(id: string, box: Box, label: string): Omit<Node, "data" | "type"> {
  const { x, y, width, height } = rectOf(box);
  return {
    id,
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: HANDLES,
    style: { pointerEvents: "all", cursor: "inherit" },
    ariaRole: "img",
    ariaLabel: label,
    domAttributes: { "aria-roledescription": undefined },
  };
}

export interface Elements {
  readonly nodes: (StateNode | NoteNode)[];
  readonly edges: ArrowEdge[];
}

export interface Emphasis {
  readonly marks: readonly Mark[];
  readonly selection: readonly Item[];
  readonly aimed: readonly Item[];
}

/**
 * Gives back the same object for an element that looks as it did, so that React Flow leaves it alone. Between the
 * frames of a drag `emphasis` is the same object, and a shape that is known is not even looked at; so it must be a
 * new object whenever the stored diagram changes.
 */
export function createElementBuilder(): (picture: Picture, emphasis: Emphasis) => Elements {
  let earlier = new Map<string, Element>();
  let known = { emphasis: null as Emphasis | null, byShape: new WeakMap<object, Element>() };

  return (picture, emphasis) => {
    if (emphasis !== known.emphasis) known = { emphasis, byShape: new WeakMap() };
    const tones = tonesOf(emphasis.marks, picture);
    const [selected, aimedAt] = [emphasis.selection, emphasis.aimed].map((items) => new Set(items.map(itemKey)));
    const current = new Map<string, Element>();
    const nameOf = (id: string): string => picture.states.get(id)?.name ?? "";

    function build<Shape extends object, Made extends Element>(
      shapes: Iterable<Shape>,
      describe: (shape: Shape) => { item: Item; label: string; tone?: Tone },
      make: (id: string, data: Look<Shape>) => Made,
    ): Made[] {
      function refresh(shape: Shape): Element {
        const { item, label, tone } = describe(shape);
        const id = itemKey(item);
        const spoken = tone ? `${label} (${LOOKS[tone].spoken})` : label;
        const data = { shape, tone, label: spoken, isSelected: selected.has(id), isAimed: aimedAt.has(id) };
        const old = earlier.get(id);
        const isSame = (Object.keys(data) as (keyof typeof data)[]).every((key) => old?.data?.[key] === data[key]);
        const element = old && isSame ? old : make(id, data);
        known.byShape.set(shape, element);
        return element;
      }
      return Array.from(shapes, (shape) => {
        const element = known.byShape.get(shape) ?? refresh(shape);
        current.set(element.id, element);
        return element as Made;
      });
    }

    const notes = build(
      picture.notes,
      ({ id, text }) => ({
        item: noteItem(id),
        label: `Note: ${text.lines.flatMap((line) => line.spans.map((span) => span.text)).join(" ")}`,
      }),
      (id, data): NoteNode => ({ ...nodeAround(id, data.shape.box, data.label), type: "note", data }),
    );
    const states = build(
      picture.states.values(),
      ({ id, name, startAngle, accepting }) => ({
        item: stateItem(id),
        label: describeState(name, startAngle !== null, accepting),
        tone: tones.states.get(id),
      }),
      (id, data): StateNode => ({ ...nodeAround(id, outlineBox(data.shape), data.label), type: "state", data }),
    );
    const edges = build(
      picture.arrows.values(),
      (shape) => ({
        item: arrowItem(shape),
        label: describeArrow(nameOf(shape.from), nameOf(shape.to), shape.caption),
        tone: tones.arrows.get(shape.key),
      }),
      (id, data): ArrowEdge => ({
        id,
        type: "arrow",
        source: itemKey(stateItem(data.shape.from)),
        target: itemKey(stateItem(data.shape.to)),
        data,
        ariaLabel: data.label,
        domAttributes: { "aria-roledescription": undefined },
      }),
    );
    earlier = current;
    return { nodes: [...notes, ...states], edges };
  };
}
