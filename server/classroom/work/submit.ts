import { z } from "zod";
import { usesAttempt } from "@/lib/coursework/scores.ts";
import { phaseAt, termsFinder } from "@/lib/coursework/terms.ts";
import type { SubmitResult } from "@/lib/coursework/work-status.ts";
import { diagramSchema } from "@/lib/diagram/schema.ts";
import { checkAnswer, givenOf } from "@/lib/exercises/index.ts";
import { readNotation } from "@/lib/notation.ts";
import { toJson } from "../../database/json";
import { limitRate } from "../../rate-limits";
import { Refusal } from "../../refusal";
import { database, runtime } from "../../runtime";
import type { WorkspaceAccess } from "../access";
import { attemptsOf, extensionsOf, membersOf } from "./members";
import { ownerOf, specOf } from "./workspaces";

export const submissionSchema = z.object({ requestId: z.string().regex(/^[\w-]{8,64}$/), answer: diagramSchema });

const SUBMISSION_RATE = {
  name: "submit",
  points: 30,
  seconds: 60,
  message: "That is more than 30 submissions in a minute.",
};

/** The same answer again within this time is one double click, or two teammates pressing together. */
const SAME_PRESS_MS = 3_000;

/** Stores an attempt if the deadline and the limit allow, as judged at `arrivedAt`, and has it graded. */
export async function submit(
  access: WorkspaceAccess,
  { requestId, answer }: z.output<typeof submissionSchema>,
  arrivedAt: Date,
): Promise<SubmitResult> {
  const { workspace, assignment, enrollment, user } = access;
  const owner = ownerOf(access);
  if (owner.groupId !== workspace.groupId || owner.enrollmentId !== workspace.enrollmentId) {
    if (access.isStaff) throw new Refusal("forbidden", "Only the students on this canvas can submit it.");
    throw new Refusal("conflict", "Your group has changed. Reload the page to open its canvas.");
  }
  await limitRate(SUBMISSION_RATE, user.id);
  const defects = checkAnswer(givenOf(specOf(access)), answer, readNotation(access.course.notation));
  if (defects.length > 0) return { submissionId: null, defects };

  const submissionId = await database().$transaction(
    async (queries) => {
      await queries.$executeRaw`SELECT FROM "Workspace" WHERE id = ${workspace.id} FOR NO KEY UPDATE`;
      const earlier = await queries.submission.findMany({
        where: attemptsOf(workspace, enrollment.id),
        select: { id: true, workspaceId: true, requestId: true, verdict: true, submittedAt: true },
        orderBy: { submittedAt: "asc" },
      });
      const here = earlier.filter((attempt) => attempt.workspaceId === workspace.id);
      const resent = here.find((attempt) => attempt.requestId === requestId);
      if (resent) return resent.id;
      const last = here.at(-1);
      if (last && arrivedAt.getTime() - last.submittedAt.getTime() < SAME_PRESS_MS) {
        const isSame = await queries.submission.count({ where: { id: last.id, answer: { equals: toJson(answer) } } });
        if (isSame) return last.id;
      }

      const members = await queries.enrollment.findMany({
        where: membersOf(workspace),
        select: { id: true },
      });
      const memberIds = members.map((member) => member.id);
      const extensions = await queries.extension.findMany({
        where: extensionsOf(assignment.id, workspace.groupId, memberIds),
      });
      const terms = termsFinder(assignment, extensions)(workspace.groupId, memberIds);
      // Staff only reach this on their own canvas, to try the assignment out.
      if (!access.isStaff) {
        if (phaseAt(terms, arrivedAt.getTime()) === "closed") {
          throw new Refusal("conflict", "This assignment has closed. Your drawing is saved, and staff can see it.");
        }
        if (terms.attemptLimit !== null && earlier.filter(usesAttempt).length >= terms.attemptLimit) {
          throw new Refusal("conflict", `No attempts are left: the limit is ${terms.attemptLimit}.`);
        }
      }
      const stored = await queries.submission.create({
        data: {
          workspaceId: workspace.id,
          requestId,
          submittedById: user.id,
          answer: toJson(answer),
          submittedAt: arrivedAt,
          credits: { createMany: { data: memberIds.map((enrollmentId) => ({ enrollmentId })) } },
        },
        select: { id: true },
      });
      return stored.id;
    },
    { maxWait: 15_000, timeout: 15_000 },
  );
  runtime().grader.wake();
  return { submissionId, defects: [] };
}
