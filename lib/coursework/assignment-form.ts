import { z } from "zod";
import { storableText } from "../diagram/schema.ts";
import { problemSpecSchema } from "../exercises/index.ts";

export const MOST_PROBLEMS = 30;

export const EDIT_CONFLICT = "This assignment was changed elsewhere after you opened it. Reload to see that version.";

const POINTS = "Points must be a number from 0 to 1,000.";
const PENALTY = "The late penalty must be a whole percentage from 0 to 100.";
const ATTEMPTS = "The attempt limit must be a whole number from 1 to 1,000, or empty.";

/** Wall-clock time in the course's zone, or "" for none. */
const courseTime = z.string().max(30);

/** An assignment as its author edits it, and as it is exported. It holds the keys. */
export const assignmentFormSchema = z.object({
  title: storableText.max(200).refine((title) => title.trim() !== "", "Give the assignment a title."),
  instructions: storableText.max(20_000),
  groupWork: z.boolean(),
  opensAt: courseTime,
  dueAt: courseTime,
  lateUntil: courseTime,
  latePenaltyPercent: z.int(PENALTY).min(0, PENALTY).max(100, PENALTY),
  attemptLimit: z.int(ATTEMPTS).min(1, ATTEMPTS).max(1_000, ATTEMPTS).nullable(),
  countedAttempt: z.enum(["best", "latest"]),
  feedbackLevel: z.enum(["none", "verdict", "counterexample", "location", "repair"]),
  partialCredit: z.boolean(),
  problems: z
    .array(
      z.object({
        /** Null for a problem that has not been saved yet. */
        id: z.uuid().nullable().default(null),
        points: z.number(POINTS).min(0, POINTS).max(1_000, POINTS),
        spec: problemSpecSchema,
      }),
    )
    .min(1, "An assignment needs at least one problem.")
    .max(MOST_PROBLEMS, `An assignment can hold at most ${MOST_PROBLEMS} problems.`),
});

export type AssignmentForm = z.output<typeof assignmentFormSchema>;

export interface SavedAssignment {
  readonly version: number;
  /** In the form's order. */
  readonly problemIds: readonly string[];
  /** How many attempts are being graded again. */
  readonly regradeCount: number;
}
