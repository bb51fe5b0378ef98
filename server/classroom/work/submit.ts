import { z } from "zod";
import { usesAttempt } from "@/lib/coursework/scores.ts";
import { phaseAt } from "@/lib/coursework/terms.ts";
import type { SubmitResult } from "@/lib/coursework/work-status.ts";
import { diagramSchema } from "@/lib/diagram/schema.ts";
import { partCount } from "@/lib/diagram/size.ts";
import { checkAnswer, givenOf } from "@/lib/exercises/index.ts";
import { readNotation } from "@/lib/notation.ts";
import { paceBulk } from "../../bulk-pace";
import { limitRate } from "../../rate-limits";
import { Refusal } from "../../refusal";
import { runtime } from "../../runtime";
import type { WorkspaceAccess } from "../access";
import type { AttemptRow } from "./attempt-rows";
import { readTerms } from "./members";
import { storeAttempt } from "./store-attempt";
import { ownerOf, specOf } from "./workspaces";

export const submissionSchema = z.object({
  requestId: z.string().regex(/^[\w-]{8,64}$/),
  answer: diagramSchema,
  /** Since the press, on a resend. It can only merge equal answers, so it need not be trusted. */
  waitedMs: z.int().min(0).optional(),
});

const SUBMISSION_RATE = {
  name: "submit",
  points: 30,
  seconds: 60,
  message: "That is more than 30 submissions in a minute.",
  inMemory: true,
};

/** Stores an attempt if the deadline and the limit allow, as judged at `arrivedAt`, and has it graded. */
export async function submit(
  access: WorkspaceAccess,
  { requestId, answer, waitedMs = 0 }: z.output<typeof submissionSchema>,
  arrivedAt: Date,
): Promise<SubmitResult> {
  const { workspace, assignment, enrollment, user } = access;
  const owner = ownerOf(access);
  if (owner.groupId !== workspace.groupId || owner.enrollmentId !== workspace.enrollmentId) {
    if (access.isStaff) throw new Refusal("forbidden", "Only the students on this canvas can submit it.");
    throw new Refusal("conflict", "Your group has changed. Reload the page to open its canvas.");
  }
  const { terms, memberIds } = await readTerms(assignment, workspace);
  await paceBulk(user.id, partCount(answer));
  await limitRate(SUBMISSION_RATE, user.id);
  const defects = checkAnswer(givenOf(specOf(access)), answer, readNotation(access.course.notation));
  if (defects.length > 0) return { submissionId: null, defects };

  function refusalAfter(earlier: readonly AttemptRow[]): Refusal | null {
    // Staff only reach this on their own canvas, to try the assignment out.
    if (access.isStaff) return null;
    if (phaseAt(terms, arrivedAt.getTime()) === "closed") {
      return new Refusal("conflict", "This assignment has closed. Your drawing is saved, and staff can see it.");
    }
    if (terms.attemptLimit !== null && earlier.filter(usesAttempt).length >= terms.attemptLimit) {
      return new Refusal("conflict", `No attempts are left: the limit is ${terms.attemptLimit}.`);
    }
    return null;
  }

  const submissionId = await storeAttempt({
    problemId: workspace.problemId,
    workspaceId: workspace.id,
    enrollmentId: enrollment.id,
    requestId,
    userId: user.id,
    memberIds,
    answerJson: JSON.stringify(answer),
    arrivedAt,
    pressedAt: arrivedAt.getTime() - waitedMs,
    refusalAfter,
  });
  runtime().grader.wake();
  return { submissionId, defects: [] };
}
