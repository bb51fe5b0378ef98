"use client";

import clsx from "clsx";
import { type KeyboardEvent, memo, type ReactNode, useId, useMemo } from "react";
import { useNotation } from "@/components/ui/notation";
import { useHydrated } from "@/components/ui/use-hydrated";
import { describePicture } from "@/lib/diagram/geometry/describe.ts";
import { drawDiagram, type Picture, partOf, rimRect, type StateShape } from "@/lib/diagram/geometry/index.ts";
import { grow, round, unite } from "@/lib/diagram/geometry/plane.ts";
import { chooseStartAngle } from "@/lib/diagram/geometry/routing.ts";
import { startRoute } from "@/lib/diagram/geometry/stroke.ts";
import { place } from "@/lib/diagram/layout.ts";
import type { Automaton, Mark } from "@/lib/diagram/types.ts";
import { ArrowPart, NotePart, StatePart } from "./parts";
import { LOOKS, type Tone, tonesOf } from "./tones";

interface DiagramViewProps {
  /** States without a position are laid out. Keep the object stable between renders. */
  diagram: Automaton;
  /** What the picture is, for screen readers. */
  label: string;
  marks?: readonly Mark[];
  /** The finished machine that `diagram` is a part of: it fixes the bounds, and the place of each state and arrow. */
  frame?: Automaton;
  /** States that get a start arrow besides the diagram's own, as in a reversed machine. */
  starts?: readonly string[];
  /** How far the picture may be enlarged, if there is room. */
  largestScale?: number;
  onStateClick?: (id: string) => void;
  /** The states announced as pressed, when clicking toggles them. */
  picked?: readonly string[];
  /** Give a height here to centre the picture in it; without one, the view is as tall as the picture needs. */
  className?: string;
}

const MARGIN = 14;
const LARGEST_SCALE = 1.15;
/** Anything larger waits for the browser, since drawing on the server holds up everyone. */
const MOST_PARTS_ON_SERVER = 40;

function describeMarks(marks: readonly Mark[], picture: Picture): string[] {
  return marks.flatMap(({ states, tone, message }) => {
    const names = states.flatMap((id) => picture.states.get(id)?.name ?? []);
    return message ?? (names.length > 0 ? `${names.join(", ")}: ${LOOKS[tone].spoken}.` : []);
  });
}

function withStarts(picture: Picture, starts: readonly string[] = []): Picture {
  if (starts.length === 0) return picture;
  const states = new Map(picture.states);
  const boxes = [picture.bounds];
  for (const id of starts) {
    const state = states.get(id);
    if (!state) continue;
    const startAngle = state.startAngle ?? chooseStartAngle(state, [...states.values()], [...picture.arrows.values()]);
    states.set(id, { ...state, startAngle });
    boxes.push(startRoute(state, startAngle).box);
  }
  return { ...picture, states, bounds: unite(boxes) };
}

interface StateButtonProps {
  shape: StateShape;
  tone?: Tone;
  pressed?: boolean;
  onClick: (id: string) => void;
}

function StateButton({ shape, tone, pressed, onClick }: StateButtonProps): ReactNode {
  const traits = [shape.startAngle !== null && "start", shape.accepting && "accepting", tone && LOOKS[tone].spoken];
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onClick(shape.id);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      role="button"
      tabIndex={0}
      aria-label={[shape.name || "Unnamed state", ...traits.filter(Boolean)].join(", ")}
      aria-pressed={pressed}
      className="group/state cursor-pointer outline-none"
      onClick={() => onClick(shape.id)}
      onKeyDown={onKeyDown}
    >
      <rect
        {...rimRect(shape, 7)}
        strokeWidth={2.5}
        className="fill-transparent group-hover/state:fill-accent-soft group-focus-visible/state:stroke-accent"
      />
      <StatePart shape={shape} tone={tone} />
    </g>
  );
}

/** A still picture of a machine, scaled to fit its box but never much above its natural size. */
export const DiagramView = memo(function DiagramView(props: DiagramViewProps): ReactNode {
  const isHydrated = useHydrated();
  const { states, transitions, notes = [] } = props.frame ?? props.diagram;
  if (!isHydrated && states.length + transitions.length + notes.length > MOST_PARTS_ON_SERVER) {
    return <div className={props.className} aria-busy />;
  }
  return <DrawnDiagram {...props} />;
});

function DrawnDiagram(props: DiagramViewProps): ReactNode {
  const {
    diagram,
    label,
    marks = [],
    frame,
    starts,
    largestScale = LARGEST_SCALE,
    onStateClick,
    picked,
    className,
  } = props;
  const notation = useNotation();
  const descriptionId = useId();
  const framing = frame ?? diagram;
  const whole = useMemo(() => drawDiagram(place(framing), notation), [framing, notation]);
  const part = useMemo(() => (frame ? partOf(whole, diagram, notation) : whole), [whole, frame, diagram, notation]);
  const picture = useMemo(() => withStarts(part, starts), [part, starts]);
  const tones = tonesOf(marks, picture);
  const { left, top, right, bottom } = grow(picture.bounds, MARGIN);
  const [width, height] = [Math.ceil(right - left), Math.ceil(bottom - top)];

  if (whole.states.size === 0 && whole.notes.length === 0) {
    return (
      <div className={clsx("flex items-center justify-center p-4 text-muted text-sm", className)}>
        <span className="sr-only">{label}: </span>No states
      </div>
    );
  }
  return (
    <div
      className={clsx(
        "flex min-h-0 min-w-0 flex-col items-center justify-center [:where(&)]:max-h-full [:where(&)]:max-w-full",
        className,
      )}
    >
      <svg
        role={onStateClick ? "group" : "img"}
        aria-label={label}
        aria-describedby={descriptionId}
        viewBox={`${round(left)} ${round(top)} ${width} ${height}`}
        width={Math.round(width * largestScale)}
        className="min-h-0 max-w-full select-none"
      >
        <desc id={descriptionId}>{[describePicture(picture), ...describeMarks(marks, picture)].join(" ")}</desc>
        {picture.notes.map((note) => (
          <NotePart key={note.id} shape={note} />
        ))}
        {Array.from(picture.arrows.values(), (arrow) => (
          <ArrowPart key={arrow.key} shape={arrow} tone={tones.arrows.get(arrow.key)} />
        ))}
        {Array.from(picture.states.values(), (state) => {
          const tone = tones.states.get(state.id);
          return (
            <g key={state.id} transform={`translate(${state.x} ${state.y})`}>
              {onStateClick ? (
                <StateButton shape={state} tone={tone} pressed={picked?.includes(state.id)} onClick={onStateClick} />
              ) : (
                <StatePart shape={state} tone={tone} />
              )}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
