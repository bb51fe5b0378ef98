import { memo, type ReactNode } from "react";
import type { ArrowShape, NoteShape, StateShape, Stroke } from "@/lib/diagram/geometry/index.ts";
import { NOTE_PADDING } from "@/lib/diagram/geometry/note-shape.ts";
import { round } from "@/lib/diagram/geometry/plane.ts";
import { rimRect, startStroke } from "@/lib/diagram/geometry/state-paths.ts";
import { RING_GAP, STATE_RADIUS } from "@/lib/diagram/geometry/state-shape.ts";
import { LINE_WIDTH } from "@/lib/diagram/geometry/stroke.ts";
import type { TextBlock } from "@/lib/diagram/geometry/text.ts";
import { LOOKS, type Tone } from "./tones";

const PLAIN = { ink: "var(--color-ink)", fill: "var(--color-surface)", width: LINE_WIDTH };
const BADGE_RADIUS = 8;

function lookOf(tone: Tone | undefined): Omit<(typeof LOOKS)[Tone], "spoken"> {
  return tone ? LOOKS[tone] : PLAIN;
}

interface TextProps {
  text: TextBlock;
  x?: number;
  y?: number;
  fill: string;
  anchor?: "start" | "middle";
}

function Text({ text, x = 0, y = 0, fill, anchor = "middle" }: TextProps): ReactNode {
  return text.lines.map(({ baseline, spans }) => (
    <text
      key={baseline}
      x={x}
      y={round(y + baseline)}
      fill={fill}
      fontSize={text.size}
      textAnchor={anchor}
      className="whitespace-pre font-diagram"
    >
      {spans.map((span, index) => (
        <tspan
          key={index}
          dy={span.dy || undefined}
          fontSize={span.size === text.size ? undefined : span.size}
          fontStyle={span.style === "italic" ? "italic" : undefined}
        >
          {span.text}
        </tspan>
      ))}
    </text>
  ));
}

const BADGE_PATHS = new Map([
  ["+", "M-3.5 0H3.5M0 -3.5V3.5"],
  ["!", "M0 -4V0.8M0 4V4.1"],
  ["?", "M-2.3 -2.2C-2.3 -5 2.5 -5 2.5 -2.2C2.5 -0.4 0 -0.6 0 1.2M0 4.2V4.3"],
]);

/** Drawn rather than typed, so that it adds nothing to the text of a state. */
function Badge({ sign, x, y, fill }: { sign: string; x: number; y: number; fill: string }): ReactNode {
  return (
    <g transform={`translate(${round(x)} ${round(y)})`} stroke="var(--color-surface)">
      <circle r={BADGE_RADIUS} fill={fill} />
      <path d={BADGE_PATHS.get(sign)} fill="none" strokeWidth={1.8} strokeLinecap="round" />
    </g>
  );
}

/** A line with its head and no label, such as an arrow being dragged out. */
export function StrokePart({ stroke, tone }: { stroke: Stroke; tone?: Tone }): ReactNode {
  const { ink, width, dashes } = lookOf(tone);
  return (
    <>
      <path d={stroke.path} fill="none" stroke={ink} strokeWidth={width} strokeDasharray={dashes} />
      <path
        d={stroke.head}
        fill={ink}
        stroke={ink}
        strokeWidth={Math.max(0, width - LINE_WIDTH)}
        strokeLinejoin="round"
      />
    </>
  );
}

/** A state with its start arrow, centred on the origin: the parent moves it into place. */
export const StatePart = memo(function StatePart({ shape, tone }: { shape: StateShape; tone?: Tone }): ReactNode {
  const { ink, fill, width, dashes, badge } = lookOf(tone);
  const start = startStroke(shape);
  const cornerInset = STATE_RADIUS * (1 - Math.SQRT1_2) - 2;
  return (
    <>
      {start && <StrokePart stroke={start} tone={tone === "faded" ? tone : undefined} />}
      {tone === "active" && <rect {...rimRect(shape, 6)} fill={ink} opacity={0.18} />}
      <rect {...rimRect(shape)} fill={fill} stroke={ink} strokeWidth={width} strokeDasharray={dashes} />
      {shape.accepting && (
        <rect {...rimRect(shape, -RING_GAP)} fill="none" stroke={ink} strokeWidth={Math.min(width, LINE_WIDTH)} />
      )}
      <Text text={shape.text} fill={tone === "faded" ? ink : PLAIN.ink} />
      {badge && <Badge sign={badge} x={shape.halfWidth - cornerInset} y={cornerInset - shape.halfHeight} fill={ink} />}
    </>
  );
});

/** An arrow with its label, in the diagram's own coordinates. */
export const ArrowPart = memo(function ArrowPart({ shape, tone }: { shape: ArrowShape; tone?: Tone }): ReactNode {
  const { label } = shape;
  return (
    <>
      <StrokePart stroke={shape} tone={tone} />
      <g stroke="var(--color-canvas)" strokeWidth={3} strokeLinejoin="round" paintOrder="stroke">
        <Text text={label.text} x={label.x} y={label.y} fill={lookOf(tone).ink} />
      </g>
    </>
  );
});

export function NotePart({ shape: { box, text } }: { shape: NoteShape }): ReactNode {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  return (
    <>
      <rect x={box.left} y={box.top} width={width} height={height} rx={6} fill="var(--color-warning-soft)" />
      <Text text={text} x={box.left + NOTE_PADDING} y={box.top + height / 2} fill={PLAIN.ink} anchor="start" />
    </>
  );
}
