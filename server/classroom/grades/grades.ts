import { countedAttempt, roundPoints, type ScoredAttempt, scoreAttempt, usesAttempt } from "@/lib/coursework/scores.ts";
import { type Terms, termsFinder } from "@/lib/coursework/terms.ts";
import type { Assignment } from "../../database/generated/client";
import { database, runtime } from "../../runtime";

export interface StoredAttempt extends ScoredAttempt {
  readonly id: string;
}

export interface ProblemGrade {
  readonly attempts: readonly StoredAttempt[];
  readonly counted: StoredAttempt | null;
}

export interface AssignmentGrade {
  /** The grade that stands: the override if there is one, else the computed one. Null if there is neither. */
  readonly points: number | null;
  readonly computedPoints: number | null;
  readonly isOverridden: boolean;
  readonly comment: string;
  readonly attemptCount: number;
  /** How many problems have an attempt. */
  readonly attemptedCount: number;
  readonly isLate: boolean;
  /** One for each problem, in order. */
  readonly problems: readonly ProblemGrade[];
}

export interface AssignmentGrades {
  readonly assignment: Assignment;
  readonly problems: readonly { id: string; points: number }[];
  readonly pointsPossible: number;
  gradeOf(enrollmentId: string): AssignmentGrade;
  termsFor(groupId: string | null, enrollmentIds: readonly string[]): Terms;
}

type AttemptRow = [
  id: string,
  problemId: string,
  groupId: string | null,
  at: number,
  verdict: string | null,
  score: number | null,
  credited: string,
];

// Plain SQL and array rows, since a term's gradebook reads tens of thousands of these.
async function findAttempts(problemIds: string[], enrollmentId: string | null): Promise<AttemptRow[]> {
  const { rows } = await runtime().pool.query<AttemptRow>({
    rowMode: "array",
    text: `SELECT s.id, w."problemId", w."groupId", round(date_part('epoch', s."submittedAt") * 1000), s.verdict, s.score,
         coalesce(w."enrollmentId", (SELECT string_agg("enrollmentId", ' ') FROM "Credit" WHERE "submissionId" = s.id), '')
       FROM "Submission" s JOIN "Workspace" w ON w.id = s."workspaceId"
       WHERE w."problemId" = ANY($1)
       ${enrollmentId ? `AND s.id IN (SELECT "submissionId" FROM "Credit" WHERE "enrollmentId" = $2)` : ""}`,
    values: enrollmentId ? [problemIds, enrollmentId] : [problemIds],
  });
  return rows.sort((a, b) => a[3] - b[3] || (a[0] < b[0] ? -1 : 1));
}

/**
 * Every grade of these assignments, or one student's, in four queries whatever the size of the class. These are whole
 * grades: for a student's eyes they go through standing.ts.
 */
export async function readGrades(
  assignments: readonly Assignment[],
  enrollmentId: string | null = null,
): Promise<AssignmentGrades[]> {
  const where = { assignmentId: { in: assignments.map(({ id }) => id) } };
  const [problems, extensions, overrides] = await Promise.all([
    database().problem.findMany({
      where,
      select: { id: true, assignmentId: true, points: true },
      orderBy: { position: "asc" },
    }),
    database().extension.findMany({ where }),
    database().override.findMany({
      where: { ...where, enrollmentId: enrollmentId ?? undefined },
      select: { assignmentId: true, enrollmentId: true, points: true, comment: true },
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
    }),
  ]);
  const rowsByProblem = new Map(problems.map(({ id }): [string, AttemptRow[]] => [id, []]));
  for (const row of await findAttempts([...rowsByProblem.keys()], enrollmentId)) rowsByProblem.get(row[1])?.push(row);

  return assignments.map((assignment) => {
    const isOwn = (row: { assignmentId: string }): boolean => row.assignmentId === assignment.id;
    const own = problems.filter(isOwn);
    const termsFor = termsFinder(assignment, extensions.filter(isOwn));
    const newestOverride = new Map(overrides.filter(isOwn).map((override) => [override.enrollmentId, override]));
    const attemptsByStudent = own.map(({ id }) => byStudent(rowsByProblem.get(id) ?? [], termsFor));

    function gradeOf(studentId: string): AssignmentGrade {
      const grades = attemptsByStudent.map((students): ProblemGrade => {
        const attempts = students.get(studentId) ?? [];
        return { attempts, counted: countedAttempt(attempts, assignment.countedAttempt) };
      });
      const earned = grades.reduce(
        (sum, { counted }, index) => sum + roundPoints((counted?.share ?? 0) * own[index].points),
        0,
      );
      const computedPoints = grades.some(({ counted }) => counted) ? roundPoints(earned) : null;
      const override = newestOverride.get(studentId);
      const used = grades.map(({ attempts }) => attempts.filter(usesAttempt).length);
      return {
        points: override?.points ?? computedPoints,
        computedPoints,
        isOverridden: typeof override?.points === "number",
        comment: override?.comment ?? "",
        attemptCount: used.reduce((sum, count) => sum + count, 0),
        attemptedCount: used.filter((count) => count > 0).length,
        isLate: grades.some(({ counted }) => counted?.isLate),
        problems: grades,
      };
    }

    const pointsPossible = roundPoints(own.reduce((sum, { points }) => sum + points, 0));
    return { assignment, problems: own, pointsPossible, gradeOf, termsFor };
  });
}

function byStudent(rows: readonly AttemptRow[], termsFor: AssignmentGrades["termsFor"]): Map<string, StoredAttempt[]> {
  const students = new Map<string, StoredAttempt[]>();
  for (const [id, , groupId, submittedAt, verdict, score, credited] of rows) {
    const studentIds = credited.split(" ");
    const { isLate, share } = scoreAttempt({ submittedAt, verdict, score }, termsFor(groupId, studentIds));
    const attempt = { id, submittedAt, verdict, score, isLate, share };
    for (const studentId of studentIds) {
      const attempts = students.get(studentId);
      if (attempts) attempts.push(attempt);
      else students.set(studentId, [attempt]);
    }
  }
  return students;
}
