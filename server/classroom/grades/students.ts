import type { StudentDetails } from "@/lib/roster/entry.ts";
import { byName } from "@/lib/roster/names.ts";
import { runtime } from "../../runtime";

export interface Student extends StudentDetails {
  readonly id: string;
  readonly onRoster: boolean;
  /** Tells two students of one name apart. */
  readonly login: string | null;
  readonly groupId: string | null;
  readonly groupName: string | null;
}

/** A course's current students, by last name where the roster gives one. */
export async function readStudents(courseId: string): Promise<Student[]> {
  const { rows } = await runtime().pool.query<Student>(
    `SELECT e.id, e.name, e."sortName", e.email, e.username, e."studentId", e."lmsId", e.section, e."onRoster", e."groupId",
       coalesce(e.email, e.username) AS login, g.name AS "groupName"
     FROM "Enrollment" e LEFT JOIN "Group" g ON g.id = e."groupId"
     WHERE e."courseId" = $1 AND e.role = 'student' AND e."droppedAt" IS NULL`,
    [courseId],
  );
  return rows.sort(byName);
}

export function teamsOf(students: readonly Student[]): Map<string, Student[]> {
  const teams = new Map<string, Student[]>();
  for (const student of students) {
    if (student.groupId) teams.set(student.groupId, [...(teams.get(student.groupId) ?? []), student]);
  }
  return teams;
}
