import type { Standing } from "@/lib/coursework/standing.ts";
import { phaseAt } from "@/lib/coursework/terms.ts";
import type { Assignment } from "../../database/generated/client";
import { database } from "../../runtime";
import type { CourseAccess } from "../access";
import { feedbackLevelAt } from "../work/disclosure";
import { membersOf } from "../work/members";
import { readGrades } from "./grades";

export async function readStandings(
  { course, enrollment }: CourseAccess,
  assignments: readonly Assignment[],
): Promise<Standing[]> {
  const { id, groupId } = enrollment;
  const [allGrades, team] = await Promise.all([
    readGrades(assignments, id),
    database().enrollment.findMany({ where: membersOf({ groupId, enrollmentId: id }), select: { id: true } }),
  ]);
  const now = Date.now();
  return allGrades.map(({ assignment, problems, pointsPossible, gradeOf, termsFor }) => {
    const terms = assignment.groupWork
      ? termsFor(
          groupId,
          team.map((member) => member.id),
        )
      : termsFor(null, [id]);
    const { points, isOverridden, comment, attemptCount, attemptedCount } = gradeOf(id);
    const isWithheld = feedbackLevelAt(assignment, terms, now) === "none" && !isOverridden;
    return {
      assignmentId: assignment.id,
      title: assignment.title,
      courseName: course.name,
      groupWork: assignment.groupWork,
      dueAt: terms.dueAt,
      isExtended: terms.isExtended,
      phase: phaseAt(terms, now),
      problemCount: problems.length,
      attemptedCount,
      attemptCount,
      pointsPossible,
      points: isWithheld ? null : points,
      isOverridden,
      comment,
    };
  });
}
