import { randomUUID } from "node:crypto";
import { seedAssignment, worked } from "@/e2e/support/assignments";
import { Seed } from "@/e2e/support/seed";
import type { TestServer } from "@/e2e/support/server";
import { gradeAnswer, nfaToDfaProblem } from "@/lib/exercises/index.ts";
import type { User } from "@/server/database/generated/client";

const GROUP_SIZE = 4;

export interface Term {
  readonly courseId: string;
  readonly assignmentId: string;
  readonly enrollmentId: string;
  readonly instructor: User;
  readonly student: User;
}

/** A finished term. Every fourth assignment is group work, and on each everyone made a wrong attempt and then a right one. */
export async function seedTerm(server: TestServer, studentCount: number, assignmentCount: number): Promise<Term> {
  const { database, pool } = server;
  const { course, instructor, students } = await new Seed(server).course(1);
  const courseId = course.id;
  const groups = Array.from({ length: studentCount / GROUP_SIZE }, (_, at) => ({
    id: randomUUID(),
    courseId,
    name: `Group ${at + 1}`,
  }));
  await database.group.createMany({ data: groups });
  await database.enrollment.updateMany({ where: { courseId, role: "student" }, data: { groupId: groups[0].id } });
  await database.enrollment.createMany({
    data: Array.from({ length: studentCount - 1 }, (_, at) => ({
      courseId,
      role: "student" as const,
      name: `Sample Student ${at + 2}`,
      email: `sample-${at + 2}@example.edu`,
      groupId: groups[Math.floor((at + 1) / GROUP_SIZE)].id,
    })),
  });

  const spec = nfaToDfaProblem(worked("two-branches"));
  const attempts = ["one-wrong-cell", "right"].map((name, at) => {
    const answer = worked(`two-branches.${name}`);
    return { at, answer, grade: gradeAnswer(spec, answer, { partialCredit: true }) };
  });
  let assignmentId = "";
  for (let number = 1; number <= assignmentCount; number++) {
    const groupWork = number % 4 === 2;
    const { id, problems } = await seedAssignment(
      server,
      course,
      { title: `Week ${number}`, groupWork, dueAt: new Date(), partialCredit: true },
      [spec],
    );
    assignmentId = id;
    await pool.query(
      `WITH owner AS MATERIALIZED (
         SELECT gen_random_uuid()::text AS id, o.* FROM (
           SELECT DISTINCT CASE WHEN $3 THEN "groupId" END AS "groupId", CASE WHEN NOT $3 THEN id END AS "enrollmentId"
           FROM "Enrollment" WHERE "courseId" = $1 AND role = 'student') o),
       diagram AS (INSERT INTO "Diagram" (id, snapshot) SELECT id, $4::jsonb -> 1 -> 'answer' FROM owner),
       workspace AS (INSERT INTO "Workspace" (id, "problemId", "groupId", "enrollmentId", "diagramId")
         SELECT id, $2, "groupId", "enrollmentId", id FROM owner),
       submission AS (INSERT INTO "Submission"
           (id, "workspaceId", "requestId", answer, "submittedAt", "awaitingGrade", "gradedAt", verdict, score, grade, "mistakeKey")
         SELECT gen_random_uuid(), owner.id, a.at, a.answer, now() - make_interval(hours => 2 - a.at, secs => random() * 3000),
           false, now(), a.grade ->> 'verdict', (a.grade ->> 'score')::float, a.grade, a.grade ->> 'mistakeKey'
         FROM owner, jsonb_to_recordset($4) AS a(at int, answer jsonb, grade jsonb) RETURNING id, "workspaceId")
       INSERT INTO "Credit" SELECT s.id, coalesce(e.id, o."enrollmentId")
       FROM submission s JOIN owner o ON o.id = s."workspaceId" LEFT JOIN "Enrollment" e ON e."groupId" = o."groupId"`,
      [courseId, problems[0].id, groupWork, JSON.stringify(attempts)],
    );
  }
  await pool.query("VACUUM ANALYZE");
  const { id: enrollmentId } = await database.enrollment.findFirstOrThrow({
    where: { courseId, userId: students[0].id },
  });
  return { courseId, assignmentId, enrollmentId, instructor, student: students[0] };
}
