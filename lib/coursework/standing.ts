import type { Phase } from "./terms.ts";

/** Where one student stands on one assignment, as that student may see it. */
export interface Standing {
  readonly assignmentId: string;
  readonly title: string;
  readonly courseName: string;
  readonly groupWork: boolean;
  readonly dueAt: number | null;
  readonly isExtended: boolean;
  readonly phase: Phase;
  readonly problemCount: number;
  readonly attemptedCount: number;
  readonly attemptCount: number;
  readonly pointsPossible: number;
  /** Null when there is no grade, or it is withheld. */
  readonly points: number | null;
  readonly isOverridden: boolean;
  readonly comment: string;
}
