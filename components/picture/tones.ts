import { arrowKey, type Picture } from "@/lib/diagram/geometry/index.ts";
import type { Mark } from "@/lib/diagram/types.ts";

export type Tone = Mark["tone"];

interface Look {
  readonly ink: string;
  readonly fill: string;
  readonly width: number;
  /** With the width and the badge, this tells tones apart without colour. */
  readonly dashes?: string;
  readonly badge?: string;
  /** How a screen reader says it. */
  readonly spoken: string;
}

export const LOOKS: Record<Tone, Look> = {
  active: { ink: "var(--color-accent)", fill: "var(--color-accent-soft)", width: 3.25, spoken: "active" },
  new: { ink: "var(--color-success)", fill: "var(--color-success-soft)", width: 2.5, badge: "+", spoken: "new" },
  defect: {
    ink: "var(--color-danger)",
    fill: "var(--color-danger-soft)",
    width: 2.25,
    dashes: "7 4",
    badge: "!",
    spoken: "has a defect",
  },
  hint: {
    ink: "var(--color-warning)",
    fill: "var(--color-warning-soft)",
    width: 2.5,
    dashes: "2.5 3",
    badge: "?",
    spoken: "worth a look",
  },
  faded: { ink: "var(--color-muted)", fill: "var(--color-canvas)", width: 1, dashes: "3 4", spoken: "set aside" },
};

const WEAKEST_FIRST: readonly Tone[] = ["faded", "new", "hint", "defect", "active"];

/** The one tone shown on each marked state (by id) and arrow (by `arrowKey`). */
export function tonesOf(
  marks: readonly Mark[],
  picture: Picture,
): { states: ReadonlyMap<string, Tone>; arrows: ReadonlyMap<string, Tone> } {
  const states = new Map<string, Tone>();
  const arrows = new Map<string, Tone>();
  const fadedReads = new Map<string, Set<string>>();
  for (const mark of marks.toSorted((a, b) => WEAKEST_FIRST.indexOf(a.tone) - WEAKEST_FIRST.indexOf(b.tone))) {
    for (const id of mark.states) states.set(id, mark.tone);
    for (const { from, read, to } of mark.arrows) {
      const key = arrowKey(from, to);
      if (mark.tone === "faded") fadedReads.set(key, (fadedReads.get(key) ?? new Set<string>()).add(read));
      else arrows.set(key, mark.tone);
    }
  }
  // An arrow that still carries a live transition is not set aside.
  for (const [key, faded] of fadedReads) {
    if (!arrows.has(key) && picture.arrows.get(key)?.reads.every((read) => faded.has(read))) arrows.set(key, "faded");
  }
  return { states, arrows };
}
