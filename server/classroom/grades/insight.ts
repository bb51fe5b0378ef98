import { attemptBars, type Bar, type Mistake, scoreBars } from "@/lib/coursework/insight.ts";
import { usesAttempt } from "@/lib/coursework/scores.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { givenOf } from "@/lib/exercises/index.ts";
import { disclose } from "@/lib/grading/feedback.ts";
import { type Grade, MISCONCEPTION_LABELS, type MisconceptionKind } from "@/lib/grading/grade.ts";
import { Prisma } from "../../database/generated/client";
import { fromJson } from "../../database/json";
import { database, runtime } from "../../runtime";
import type { ProblemAccess } from "../access";
import { specOf } from "../work/workspaces";
import { readGrades } from "./grades";
import { readStudents } from "./students";

const NAMES_SHOWN = 60;

export interface Insight {
  readonly scores: Bar[];
  readonly attempts: Bar[];
  readonly misconceptions: Bar[];
  /** Commonest first. */
  readonly mistakes: Mistake[];
  readonly mistakeCount: number;
}

function wrongAnswersTo(problemId: string): Prisma.Sql {
  return Prisma.sql`"Submission" s
    JOIN "Workspace" w ON w.id = s."workspaceId" AND w."problemId" = ${problemId} AND s.verdict = 'incorrect'
    JOIN "Credit" c ON c."submissionId" = s.id
    JOIN "Enrollment" e ON e.id = c."enrollmentId" AND e.role = 'student' AND e."droppedAt" IS NULL`;
}

export async function readInsight(
  { course, assignment, problem }: ProblemAccess,
  mistakeLimit: number,
): Promise<Insight> {
  const [[grades], students, groups, kinds, comments] = await Promise.all([
    readGrades([assignment]),
    readStudents(course.id),
    database().$queryRaw<{ key: string; exampleId: string; studentIds: string[] }[]>`
      SELECT s."mistakeKey" AS key, min(s.id) AS "exampleId", array_agg(DISTINCT e.id) AS "studentIds"
      FROM ${wrongAnswersTo(problem.id)} WHERE s."mistakeKey" IS NOT NULL
      GROUP BY 1 ORDER BY count(DISTINCT e.id) DESC, 2`,
    database().$queryRaw<{ kind: MisconceptionKind; count: number }[]>`
      SELECT found ->> 'kind' AS kind, count(DISTINCT e.id)::int AS count
      FROM ${wrongAnswersTo(problem.id)}, jsonb_array_elements(s.grade -> 'misconceptions') found
      GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT 5`,
    database().mistakeComment.findMany({ where: { problemId: problem.id } }),
  ]);
  const commonest = groups.slice(0, mistakeLimit);
  const examples = await database().submission.findMany({
    where: { id: { in: commonest.map(({ exampleId }) => exampleId) } },
    select: { id: true, answer: true, grade: true, workspace: { select: { variant: true } } },
  });

  const position = grades.problems.findIndex(({ id }) => id === problem.id);
  const records = students.map(({ id, name }) => ({ id, name, ...grades.gradeOf(id).problems[position] }));
  const mistakes = commonest.flatMap(({ key, exampleId, studentIds }): Mistake[] => {
    const example = examples.find(({ id }) => id === exampleId);
    if (!example) return [];
    const ids = new Set(studentIds);
    const theirs = records.filter(({ id }) => ids.has(id));
    return [
      {
        key,
        studentCount: theirs.length,
        fixedCount: theirs.filter(({ attempts }) => attempts.some(({ verdict }) => verdict === "correct")).length,
        students: theirs.slice(0, NAMES_SHOWN).map(({ id, name }) => ({ id, name })),
        given: givenOf(specOf({ problem, workspace: example.workspace })),
        answer: fromJson<Diagram>(example.answer),
        feedback: disclose(fromJson<Grade>(example.grade), "repair"),
        comment: comments.find(({ mistakeKey }) => mistakeKey === key)?.text ?? "",
      },
    ];
  });
  return {
    scores: scoreBars(records.flatMap(({ counted }) => counted?.share ?? [])),
    attempts: attemptBars(records.map(({ attempts }) => attempts.filter(usesAttempt).length)),
    misconceptions: kinds.map(({ kind, count }) => ({ label: MISCONCEPTION_LABELS[kind], count })),
    mistakes,
    mistakeCount: groups.length,
  };
}

/** Empty text takes the comment away. */
export async function commentOnMistake(
  { problem, user }: ProblemAccess,
  mistakeKey: string,
  text: string,
): Promise<void> {
  const key = { problemId: problem.id, mistakeKey };
  const written = { text, authorId: user.id, updatedAt: new Date() };
  if (text === "") await database().mistakeComment.deleteMany({ where: key });
  else
    await database().mistakeComment.upsert({
      where: { problemId_mistakeKey: key },
      create: { ...key, ...written },
      update: written,
    });
  const workspaces = await database().workspace.findMany({
    where: { problemId: problem.id, submissions: { some: { mistakeKey } } },
    select: { id: true },
  });
  for (const { id } of workspaces) runtime().live.announce(`workspace:${id}`);
}
