import type { Gradebook, GradeCell } from "@/lib/coursework/gradebook.ts";
import { phaseAt } from "@/lib/coursework/terms.ts";
import { type CourseAccess, loadAssignments } from "../access";
import { type AssignmentGrades, readGrades } from "./grades";
import { readStudents, type Student, teamsOf } from "./students";

function cellOf(
  { assignment, gradeOf, termsFor }: AssignmentGrades,
  student: Student,
  teamIds: readonly string[],
  now: number,
): GradeCell {
  const { points, isOverridden, isLate, attemptCount } = gradeOf(student.id);
  if (isOverridden) return [points, "by-hand"];
  if (points !== null) return isLate ? [points, "late"] : points;
  if (attemptCount > 0) return [null, "waiting"];
  const terms = assignment.groupWork ? termsFor(student.groupId, teamIds) : termsFor(null, [student.id]);
  return phaseAt(terms, now) === "closed" ? [null, "missing"] : null;
}

/** Every current student by every published assignment. */
export async function readGradebook(access: CourseAccess): Promise<Gradebook> {
  const published = (await loadAssignments(access)).filter(({ publishedAt }) => publishedAt);
  const [grades, students] = await Promise.all([readGrades(published), readStudents(access.course.id)]);
  const teams = teamsOf(students);
  const now = Date.now();
  return {
    columns: grades.map(({ assignment: { id, title }, pointsPossible }) => ({ id, title, pointsPossible })),
    rows: students.map((student) => {
      const { id, name, login, groupId, groupName } = student;
      const teamIds = (teams.get(groupId ?? "") ?? [student]).map((member) => member.id);
      return {
        id,
        name,
        login,
        groupName,
        details: student,
        cells: grades.map((column) => cellOf(column, student, teamIds, now)),
      };
    }),
  };
}
