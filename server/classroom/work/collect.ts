import { usesAttempt } from "@/lib/coursework/scores.ts";
import { phaseAt, termsFinder } from "@/lib/coursework/terms.ts";
import { toJson } from "../../database/json";
import { readDiagramAt } from "../../live/store";
import { Refusal } from "../../refusal";
import { database, runtime } from "../../runtime";
import type { AssignmentAccess } from "../access";
import { STUDENT_WORKSPACE } from "../assignments/student-work";

/**
 * Hands in, as it stood at the deadline, each canvas that was drawn on but never submitted. It is dated at the deadline,
 * so it is on time. Work begun in the late window is taken as it stood when that closed. Gives how many were taken.
 */
export async function collectUnsubmitted({ assignment, course, user }: AssignmentAccess): Promise<number> {
  if (!assignment.dueAt && !assignment.solutionsReleasedAt)
    throw new Refusal("conflict", "This assignment has no deadline.");
  const termsFor = termsFinder(
    assignment,
    await database().extension.findMany({ where: { assignmentId: assignment.id } }),
  );
  const workspaces = await database().workspace.findMany({
    where: { problem: { assignmentId: assignment.id }, diagram: { head: { gt: 0 } }, ...STUDENT_WORKSPACE },
    select: {
      id: true,
      problemId: true,
      diagramId: true,
      groupId: true,
      enrollment: { select: { id: true, groupId: true, droppedAt: true } },
      group: { select: { members: { where: { droppedAt: null }, select: { id: true } } } },
    },
  });
  const credits = await database().credit.findMany({
    where: { submission: { workspace: { problem: { assignmentId: assignment.id } } } },
    select: {
      enrollmentId: true,
      submission: { select: { verdict: true, workspace: { select: { problemId: true } } } },
    },
  });
  const handedIn = new Set(
    credits
      .filter(({ submission }) => usesAttempt(submission))
      .map(({ enrollmentId, submission }) => `${submission.workspace.problemId} ${enrollmentId}`),
  );

  let collected = 0;
  for (const { id, problemId, diagramId, groupId, group, enrollment } of workspaces) {
    const isLeftBehind = enrollment && (enrollment.droppedAt || (assignment.groupWork && enrollment.groupId));
    const memberIds = (group?.members ?? (enrollment && !isLeftBehind ? [enrollment] : [])).map((member) => member.id);
    const without = memberIds.filter((memberId) => !handedIn.has(`${problemId} ${memberId}`));
    const terms = termsFor(groupId, memberIds);
    if (without.length === 0 || terms.closesAt === null || phaseAt(terms, Date.now()) !== "closed") continue;

    for (const time of new Set([Math.min(terms.dueAt ?? Infinity, terms.closesAt), terms.closesAt])) {
      const submittedAt = new Date(time);
      const answer = await readDiagramAt(diagramId, submittedAt);
      if (answer.states.length + answer.fields.length === 0) continue;
      const row = {
        workspaceId: id,
        requestId: `collected:${time}`,
        submittedById: user.id,
        answer: toJson(answer),
        submittedAt,
        collected: true,
      };
      collected += await database().$transaction(async (queries) => {
        const stored = await queries.submission.createManyAndReturn({
          data: row,
          skipDuplicates: true,
          select: { id: true },
        });
        await queries.credit.createMany({
          data: stored.flatMap(({ id: submissionId }) =>
            without.map((enrollmentId) => ({ submissionId, enrollmentId })),
          ),
        });
        return stored.length;
      });
      break;
    }
  }
  runtime().grader.wake();
  runtime().live.announce(`staff:${course.id}`);
  return collected;
}
