import type { Defect, Diagram } from "../diagram/types.ts";
import type { Feedback } from "../grading/feedback.ts";
import type { Terms } from "./terms.ts";

/** An attempt as one viewer may see it. Where the grade is withheld, `feedback` and `points` are null. */
export interface AttemptView {
  readonly id: string;
  readonly submittedAt: number;
  readonly submittedBy: string | null;
  readonly isCollected: boolean;
  readonly isLate: boolean;
  readonly isGraded: boolean;
  /** False for one that the group made before this student joined it. */
  readonly isCredited: boolean;
  /** Whether this is the attempt whose grade stands. */
  readonly counts: boolean;
  readonly feedback: Feedback | null;
  readonly points: number | null;
  /** What staff wrote about this mistake. */
  readonly comment: string | null;
}

/** Where one student stands on one problem. */
export interface WorkStatus {
  /** The server's clock, which decides. */
  readonly now: number;
  /** Changes when the page around the canvas must be fetched again. */
  readonly pageVersion: string;
  readonly terms: Terms;
  readonly attempts: readonly AttemptView[];
  readonly attemptsLeft: number | null;
  readonly latestAnswer: Diagram | null;
  readonly isHelpRequested: boolean;
}

/** A drawing with defects is not stored, and uses no attempt. */
export interface SubmitResult {
  readonly submissionId: string | null;
  readonly defects: readonly Defect[];
}
