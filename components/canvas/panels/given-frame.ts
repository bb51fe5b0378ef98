import type { CSSProperties } from "react";
import { drawDiagram } from "@/lib/diagram/geometry";
import { compact } from "@/lib/diagram/gestures/compact";
import { place } from "@/lib/diagram/layout";
import type { Automaton, Diagram } from "@/lib/diagram/types";

/** Labels are easy to read down to this scale. */
const LEGIBLE_SCALE = 0.85;
const MARGINS = 44;
/** A machine at least this long, and this many times as long as it is tall, is a strip. */
const STRIP = { width: 560, ratio: 3 };

export interface GivenFrame {
  readonly diagram: Diagram;
  /** A strip lies above the canvas, where it has the whole width. */
  readonly placement: "beside" | "above";
  /** The size that it asks of the layout. */
  readonly style: CSSProperties;
}

export function frameGiven(given: Automaton): GivenFrame {
  const diagram = compact(place(given));
  const { left, top, right, bottom } = drawDiagram(diagram).bounds;
  const [width, height] = [right - left, bottom - top];
  const wanted = (length: number): string => `${Math.round(length * LEGIBLE_SCALE + MARGINS)}px`;
  return {
    diagram,
    placement: width > STRIP.width && width > STRIP.ratio * height ? "above" : "beside",
    style: { "--given-width": wanted(width), "--given-height": wanted(height) } as CSSProperties,
  };
}
