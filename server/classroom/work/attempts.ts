import { countedAttempt, roundPoints, scoreAttempt } from "@/lib/coursework/scores.ts";
import { termsFinder } from "@/lib/coursework/terms.ts";
import type { AttemptView } from "@/lib/coursework/work-status.ts";
import { disclose } from "@/lib/grading/feedback.ts";
import type { Assignment, Extension, FeedbackLevel, Problem } from "../../database/generated/client";
import type { AttemptRow } from "./attempt-rows";

interface Audience {
  readonly assignment: Assignment;
  readonly problem: Problem;
  readonly extensions: readonly Extension[];
  /** Whose attempts these are; null when staff look at a canvas as a whole. */
  readonly enrollmentId: string | null;
  readonly level: FeedbackLevel;
}

/** The one place where stored grades become something that a browser is sent. */
export function viewAttempts(
  rows: readonly AttemptRow[],
  { assignment, problem, extensions, enrollmentId, level }: Audience,
): AttemptView[] {
  const isWithheld = level === "none";
  const termsFor = termsFinder(assignment, extensions);
  const scored = rows.map((row) => {
    const attempt = { submittedAt: row.submittedAt.getTime(), verdict: row.verdict, score: row.score };
    const isCredited = enrollmentId === null || row.credited.includes(enrollmentId);
    return { row, isCredited, ...attempt, ...scoreAttempt(attempt, termsFor(row.groupId, row.credited)) };
  });
  // Even which attempt is the best would give a withheld grade away.
  const counted = isWithheld
    ? null
    : countedAttempt(
        scored.filter((attempt) => attempt.isCredited),
        assignment.countedAttempt,
      );

  return scored.map((attempt): AttemptView => {
    const { row, share } = attempt;
    const shown = isWithheld && share !== null ? null : row.grade;
    return {
      id: row.id,
      submittedAt: attempt.submittedAt,
      submittedBy: row.submittedBy,
      isCollected: row.collected,
      isLate: attempt.isLate,
      isGraded: row.grade !== null,
      isCredited: attempt.isCredited,
      counts: attempt === counted,
      // An answer that could not be graded says so at every level, or its author would never try again.
      feedback: shown && disclose(shown, isWithheld ? "verdict" : level),
      points: shown && share !== null ? roundPoints(share * problem.points) : null,
      comment: isWithheld ? null : row.comment,
    };
  });
}
