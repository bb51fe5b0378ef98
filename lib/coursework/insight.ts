import type { Diagram } from "../diagram/types.ts";
import type { Given } from "../exercises/index.ts";
import type { Feedback } from "../grading/feedback.ts";

export interface Bar {
  readonly label: string;
  readonly count: number;
}

/** Wrong answers that accept the same language, or have the same wrong cells, with one of them as the example. */
export interface Mistake {
  readonly key: string;
  readonly studentCount: number;
  readonly fixedCount: number;
  /** The first few. */
  readonly students: readonly { readonly id: string; readonly name: string }[];
  readonly given: Given;
  readonly answer: Diagram;
  readonly feedback: Feedback;
  readonly comment: string;
}

const SCORE_BANDS = [
  { label: "100%", from: 1 },
  { label: "80–99%", from: 0.8 },
  { label: "60–79%", from: 0.6 },
  { label: "40–59%", from: 0.4 },
  { label: "1–39%", from: Number.MIN_VALUE },
  { label: "0%", from: 0 },
];

const MOST_ATTEMPTS_SHOWN = 5;

function tally(labels: readonly string[], found: readonly (string | undefined)[]): Bar[] {
  return labels.map((label) => ({ label, count: found.filter((one) => one === label).length }));
}

export function scoreBars(shares: readonly number[]): Bar[] {
  return tally(
    SCORE_BANDS.map(({ label }) => label),
    shares.map((share) => SCORE_BANDS.find(({ from }) => share >= from)?.label),
  );
}

export function attemptBars(counts: readonly number[]): Bar[] {
  const labels = ["None", "1", "2", "3", "4", `${MOST_ATTEMPTS_SHOWN} or more`];
  return tally(
    labels,
    counts.map((count) => labels[Math.min(count, MOST_ATTEMPTS_SHOWN)]),
  );
}
