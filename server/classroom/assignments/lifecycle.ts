import { Refusal } from "../../refusal";
import { database, runtime } from "../../runtime";
import type { AssignmentAccess } from "../access";
import { deleteCanvases, hasStudentWork } from "./student-work";

/** Students lose sight of it at once. Their work and grades are kept. */
export async function unpublishAssignment({ assignment, course }: AssignmentAccess): Promise<void> {
  await database().assignment.update({ where: { id: assignment.id }, data: { publishedAt: null } });
  const students = await database().enrollment.findMany({
    where: { courseId: course.id, role: "student" },
    select: { userId: true },
  });
  runtime().live.recheckUsers(students.flatMap(({ userId }) => userId ?? []));
  runtime().live.announce(`course:${course.id}`);
}

export async function setSolutionsReleased({ assignment, course }: AssignmentAccess, released: boolean): Promise<void> {
  const solutionsReleasedAt = released ? (assignment.solutionsReleasedAt ?? new Date()) : null;
  await database().assignment.update({ where: { id: assignment.id }, data: { solutionsReleasedAt } });
  runtime().live.announce(`course:${course.id}`);
}

export async function deleteAssignment({ assignment, course }: AssignmentAccess): Promise<void> {
  const assignmentId = assignment.id;
  await database().$transaction(async (queries) => {
    if (
      (await hasStudentWork(queries, { assignmentId })) ||
      (await queries.override.count({ where: { assignmentId } })) > 0
    ) {
      throw new Refusal(
        "conflict",
        "This assignment holds students' work or grades, so it cannot be deleted. Unpublish it instead.",
      );
    }
    await deleteCanvases(queries, { assignmentId });
    await queries.assignment.delete({ where: { id: assignmentId } });
  });
  runtime().live.announce(`course:${course.id}`);
}
