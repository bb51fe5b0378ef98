import { countedAttempt, roundPoints, scoreAttempt } from "@/lib/coursework/scores.ts";
import { termsFinder } from "@/lib/coursework/terms.ts";
import type { AttemptView } from "@/lib/coursework/work-status.ts";
import { disclose } from "@/lib/grading/feedback.ts";
import type { Grade } from "@/lib/grading/grade.ts";
import type { Assignment, Extension, FeedbackLevel, Prisma, Problem } from "../../database/generated/client";
import { fromJson } from "../../database/json";
import { database } from "../../runtime";

function findAttempts(where: Prisma.SubmissionWhereInput) {
  return database().submission.findMany({
    where,
    omit: { answer: true },
    include: {
      submittedBy: { select: { name: true } },
      workspace: { select: { groupId: true } },
      credits: { select: { enrollmentId: true } },
    },
    orderBy: [{ submittedAt: "asc" }, { id: "asc" }],
  });
}

interface Audience {
  readonly assignment: Assignment;
  readonly problem: Problem;
  readonly extensions: readonly Extension[];
  /** Whose attempts these are; null when staff look at a canvas as a whole. */
  readonly enrollmentId: string | null;
  readonly level: FeedbackLevel;
}

/** The one place where stored grades become something that a browser is sent. */
export async function viewAttempts(
  where: Prisma.SubmissionWhereInput,
  { assignment, problem, extensions, enrollmentId, level }: Audience,
): Promise<{ attempts: AttemptView[]; verdicts: { verdict: string | null }[] }> {
  const rows = await findAttempts(where);
  const isWithheld = level === "none";
  const mistakeKeys = isWithheld ? [] : rows.flatMap((row) => row.mistakeKey ?? []);
  const comments = mistakeKeys.length
    ? await database().mistakeComment.findMany({ where: { problemId: problem.id, mistakeKey: { in: mistakeKeys } } })
    : [];

  const termsFor = termsFinder(assignment, extensions);
  const scored = rows.map((row) => {
    const credited = row.credits.map((credit) => credit.enrollmentId);
    const attempt = { submittedAt: row.submittedAt.getTime(), verdict: row.verdict, score: row.score };
    const isCredited = enrollmentId === null || credited.includes(enrollmentId);
    return { row, isCredited, ...attempt, ...scoreAttempt(attempt, termsFor(row.workspace.groupId, credited)) };
  });
  // Even which attempt is the best would give a withheld grade away.
  const counted = isWithheld
    ? null
    : countedAttempt(
        scored.filter((attempt) => attempt.isCredited),
        assignment.countedAttempt,
      );

  const attempts = scored.map((attempt): AttemptView => {
    const { row, share } = attempt;
    const isShown = row.grade !== null && !(isWithheld && share !== null);
    return {
      id: row.id,
      submittedAt: attempt.submittedAt,
      submittedBy: row.submittedBy?.name ?? null,
      isCollected: row.collected,
      isLate: attempt.isLate,
      isGraded: row.grade !== null,
      isCredited: attempt.isCredited,
      counts: attempt === counted,
      // An answer that could not be graded says so at every level, or its author would never try again.
      feedback: isShown ? disclose(fromJson<Grade>(row.grade), isWithheld ? "verdict" : level) : null,
      points: isShown && share !== null ? roundPoints(share * problem.points) : null,
      comment: comments.find((comment) => comment.mistakeKey === row.mistakeKey)?.text ?? null,
    };
  });
  return { attempts, verdicts: rows };
}
