import type { Place } from "../diagram/types.ts";
import { type AnswerDefect, type Finding, type Grade, invalid, MISCONCEPTION_LABELS, type Verdict } from "./grade.ts";

/** Each level shows all that the one before it does. */
export const FEEDBACK_LEVELS = ["none", "verdict", "counterexample", "location", "repair"] as const;

export type FeedbackLevel = (typeof FEEDBACK_LEVELS)[number];

/** A finding, cut down to the feedback level. */
export interface Pointer extends Place {
  readonly fields: readonly string[];
  readonly title: string | null;
  readonly message: string;
}

/** What a student may see of a grade. Whatever is withheld is null or empty. */
export interface Feedback {
  readonly level: FeedbackLevel;
  readonly verdict: Verdict | null;
  readonly score: number | null;
  readonly summary: string | null;
  readonly credit: string | null;
  readonly defects: readonly AnswerDefect[];
  readonly counterexample: Grade["counterexample"];
  readonly wronglyAccepted: string | null;
  readonly wronglyRejected: string | null;
  readonly cells: Grade["cells"];
  readonly misconceptions: readonly Pointer[];
  readonly repair: readonly Pointer[];
}

/** The one door from a grade to a student. It copies field by field, so that a field added later stays hidden. */
export function disclose(grade: Grade, level: FeedbackLevel): Feedback {
  const shows = (needed: FeedbackLevel): boolean => FEEDBACK_LEVELS.indexOf(level) >= FEEDBACK_LEVELS.indexOf(needed);
  const point = ({ states, arrows, fields, hint, fix }: Finding, title: string | null): Pointer => ({
    states,
    arrows,
    fields,
    title,
    message: shows("repair") ? fix : hint,
  });
  return {
    level,
    verdict: shows("verdict") ? grade.verdict : null,
    score: shows("verdict") && grade.verdict !== "too-large" ? grade.score : null,
    summary: shows("verdict") ? grade.summary : null,
    credit: shows("verdict") ? grade.credit : null,
    defects: shows("verdict") ? grade.defects : [],
    counterexample: shows("counterexample") ? grade.counterexample : null,
    wronglyAccepted: shows("counterexample") ? grade.wronglyAccepted : null,
    wronglyRejected: shows("counterexample") ? grade.wronglyRejected : null,
    cells: shows("counterexample") ? grade.cells : null,
    misconceptions: shows("location")
      ? grade.misconceptions.map((found) => point(found, MISCONCEPTION_LABELS[found.kind]))
      : [],
    repair: shows("location") ? grade.repair.map((step) => point(step, null)) : [],
  };
}

/** Defects need no key, so they are shown at every level, before anything is submitted. */
export function defectFeedback(defects: readonly AnswerDefect[]): Feedback {
  return disclose(invalid(defects), "verdict");
}
