import type { AttemptOwner, RecentAttempt, RegradeReport, ResultRow } from "@/lib/coursework/results.ts";
import { roundPoints } from "@/lib/coursework/scores.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { givenOf } from "@/lib/exercises/index.ts";
import type { Prisma } from "../../database/generated/client";
import { fromJson } from "../../database/json";
import { database } from "../../runtime";
import type { AssignmentAccess } from "../access";
import { STUDENT_WORKSPACE } from "../assignments/student-work";
import { specOf } from "../work/workspaces";
import { type ProblemGrade, readGrades } from "./grades";
import { readStudents } from "./students";

const RECENT_COUNT = 3;

const OWNER = {
  id: true,
  submittedAt: true,
  verdict: true,
  credits: { select: { enrollmentId: true }, take: 1 },
  workspace: {
    select: {
      group: { select: { name: true } },
      enrollment: { select: { name: true } },
      problem: { select: { position: true, points: true } },
    },
  },
} satisfies Prisma.SubmissionSelect;

function ownerOf({
  id,
  submittedAt,
  verdict,
  credits,
  workspace,
}: Prisma.SubmissionGetPayload<{ select: typeof OWNER }>): AttemptOwner {
  return {
    id,
    ownerName: (workspace.group ?? workspace.enrollment)?.name ?? "",
    enrollmentId: credits.at(0)?.enrollmentId ?? null,
    problemNumber: workspace.problem.position + 1,
    submittedAt: submittedAt.getTime(),
    verdict,
  };
}

function byStudents({ assignment }: AssignmentAccess): Prisma.SubmissionWhereInput {
  return { workspace: { problem: { assignmentId: assignment.id }, ...STUDENT_WORKSPACE } };
}

function standingVerdict({ attempts, counted }: ProblemGrade): string | null {
  const attempt = counted ?? attempts.at(-1);
  return attempt ? attempt.verdict : "none";
}

export async function readResults({
  assignment,
  course,
}: AssignmentAccess): Promise<{ rows: ResultRow[]; pointsPossible: number }> {
  const [[{ gradeOf, pointsPossible }], students] = await Promise.all([
    readGrades([assignment]),
    readStudents(course.id),
  ]);
  const rows = students.map(({ id, name, login, groupName }): ResultRow => {
    const { problems, points, attemptCount, isLate, isOverridden } = gradeOf(id);
    const times = problems.flatMap(({ attempts }) => attempts.at(-1)?.submittedAt ?? []);
    const lastSubmittedAt = times.length > 0 ? Math.max(...times) : null;
    return {
      id,
      name,
      login,
      groupName,
      attemptCount,
      lastSubmittedAt,
      verdicts: problems.map(standingVerdict),
      points,
      isLate,
      isOverridden,
    };
  });
  return { rows, pointsPossible };
}

export async function readRecentAttempts(access: AssignmentAccess): Promise<RecentAttempt[]> {
  const { select } = OWNER.workspace;
  const problem = { select: { ...select.problem.select, spec: true } };
  const rows = await database().submission.findMany({
    where: byStudents(access),
    select: { ...OWNER, answer: true, workspace: { select: { ...select, variant: true, problem } } },
    orderBy: { submittedAt: "desc" },
    take: RECENT_COUNT,
  });
  return rows.map((row) => ({
    ...ownerOf(row),
    given: givenOf(specOf({ problem: row.workspace.problem, workspace: row.workspace })),
    answer: fromJson<Diagram>(row.answer),
  }));
}

/** How far the last correction of a key has come, and which grades it changed. Null if nothing was ever regraded. */
export async function readRegradeReport(access: AssignmentAccess): Promise<RegradeReport | null> {
  const { submission } = database();
  const waiting = { awaitingGrade: true, gradedAt: { not: null } };
  const regraded = { ...byStudents(access), awaitingGrade: false, previousVerdict: { not: null } };
  const [waitingCount, doneCount] = await Promise.all([
    submission.count({ where: { ...byStudents(access), ...waiting } }),
    submission.count({ where: regraded }),
  ]);
  if (waitingCount + doneCount === 0) return null;
  const changed = await submission.findMany({
    where: {
      ...regraded,
      NOT: {
        AND: [
          { score: { equals: submission.fields.previousScore } },
          { verdict: { equals: submission.fields.previousVerdict } },
        ],
      },
    },
    select: { ...OWNER, score: true, previousScore: true, previousVerdict: true },
    orderBy: { submittedAt: "asc" },
  });
  const changes = changed.map((row) => ({
    ...ownerOf(row),
    previousVerdict: row.previousVerdict,
    previousPoints: roundPoints((row.previousScore ?? 0) * row.workspace.problem.points),
    points: roundPoints((row.score ?? 0) * row.workspace.problem.points),
  }));
  return { total: waitingCount + doneCount, waiting: waitingCount, changes };
}
