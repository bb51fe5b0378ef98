import { database } from "../../runtime";
import type { CourseAccess } from "../access";

/** How many of a course's students have handed something in, for each assignment. */
export async function readProgress({
  course,
}: CourseAccess): Promise<{ studentCount: number; handedIn: Map<string, number> }> {
  const [studentCount, rows] = await Promise.all([
    database().enrollment.count({ where: { courseId: course.id, role: "student", droppedAt: null } }),
    database().$queryRaw<{ assignmentId: string; students: number }[]>`
      SELECT "assignmentId", count(*)::int AS students FROM (
        SELECT DISTINCT p."assignmentId", e.id
        FROM "Enrollment" e JOIN "Credit" c ON c."enrollmentId" = e.id JOIN "Submission" s ON s.id = c."submissionId"
          JOIN "Workspace" w ON w.id = s."workspaceId" JOIN "Problem" p ON p.id = w."problemId"
        WHERE e."courseId" = ${course.id} AND e.role = 'student' AND e."droppedAt" IS NULL) pairs
      GROUP BY "assignmentId"`,
  ]);
  return { studentCount, handedIn: new Map(rows.map(({ assignmentId, students }) => [assignmentId, students])) };
}
