import type { Diagram } from "../diagram/types.ts";
import type { Given } from "../exercises/index.ts";

/** What staff see of one student on an assignment's results page. */
export interface ResultRow {
  readonly id: string;
  readonly name: string;
  readonly login: string | null;
  readonly groupName: string | null;
  readonly attemptCount: number;
  readonly lastSubmittedAt: number | null;
  /** For each problem, the verdict that stands: null while grading, and "none" with no attempt. */
  readonly verdicts: readonly (string | null)[];
  readonly points: number | null;
  readonly isLate: boolean;
  readonly isOverridden: boolean;
}

/** Whose attempt it is: a name to show, and a student whose page holds it. */
export interface AttemptOwner {
  readonly id: string;
  readonly ownerName: string;
  readonly enrollmentId: string | null;
  readonly problemNumber: number;
  readonly submittedAt: number;
  readonly verdict: string | null;
}

export interface RecentAttempt extends AttemptOwner {
  readonly given: Given;
  readonly answer: Diagram;
}

export interface RegradeReport {
  readonly total: number;
  readonly waiting: number;
  readonly changes: readonly (AttemptOwner & {
    previousVerdict: string | null;
    previousPoints: number;
    points: number;
  })[];
}
