import { randomUUID } from "node:crypto";
import type { PoolClient } from "pg";
import { z } from "zod";
import { usesAttempt } from "@/lib/coursework/scores.ts";
import { phaseAt } from "@/lib/coursework/terms.ts";
import type { SubmitResult } from "@/lib/coursework/work-status.ts";
import { diagramSchema } from "@/lib/diagram/schema.ts";
import { partCount } from "@/lib/diagram/size.ts";
import { checkAnswer, givenOf } from "@/lib/exercises/index.ts";
import { readNotation } from "@/lib/notation.ts";
import { paceBulk } from "../../bulk-pace";
import { inTransaction } from "../../database/transaction";
import { limitRate } from "../../rate-limits";
import { Refusal } from "../../refusal";
import { runtime } from "../../runtime";
import type { WorkspaceAccess } from "../access";
import { readAttempts } from "./attempt-rows";
import { readTerms } from "./members";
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

/** The same answer again within this time is one double click, or two teammates pressing together. */
const SAME_PRESS_MS = 3_000;

const INSERT = `
  WITH submission AS (
    INSERT INTO "Submission" (id, "workspaceId", "requestId", "submittedById", answer, "submittedAt")
    VALUES ($1, $2, $3, $4, $5, $6))
  INSERT INTO "Credit" ("submissionId", "enrollmentId") SELECT $1, unnest($7::text[])`;

/** A version 7 UUID, as Prisma would give: attempts that arrived in the same millisecond sort as they were stored. */
function newSubmissionId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

async function hasAnswer(client: PoolClient, submissionId: string, answerJson: string): Promise<boolean> {
  const text = `SELECT FROM "Submission" WHERE id = $1 AND answer = $2`;
  return (await client.query({ name: "has-answer", text, values: [submissionId, answerJson] })).rowCount === 1;
}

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

  const answerJson = JSON.stringify(answer);
  const submissionId = await inTransaction(runtime().pool, async (client) => {
    const lock = `SELECT FROM "Workspace" WHERE id = $1 FOR NO KEY UPDATE`;
    await client.query({ name: "lock-workspace", text: lock, values: [workspace.id] });
    const scope = { problemId: workspace.problemId, workspaceId: workspace.id, enrollmentId: enrollment.id };
    const earlier = await readAttempts(scope, client);
    const here = earlier.filter((attempt) => attempt.workspaceId === workspace.id);
    const resent = here.find((attempt) => attempt.requestId === requestId);
    if (resent) return resent.id;
    const last = here.at(-1);
    const isJustAfter = last && arrivedAt.getTime() - waitedMs - last.submittedAt.getTime() < SAME_PRESS_MS;
    if (isJustAfter && (await hasAnswer(client, last.id, answerJson))) return last.id;

    // Staff only reach this on their own canvas, to try the assignment out.
    if (!access.isStaff) {
      if (phaseAt(terms, arrivedAt.getTime()) === "closed") {
        throw new Refusal("conflict", "This assignment has closed. Your drawing is saved, and staff can see it.");
      }
      if (terms.attemptLimit !== null && earlier.filter(usesAttempt).length >= terms.attemptLimit) {
        throw new Refusal("conflict", `No attempts are left: the limit is ${terms.attemptLimit}.`);
      }
    }
    const id = newSubmissionId();
    const values = [id, workspace.id, requestId, user.id, answerJson, arrivedAt, memberIds];
    await client.query({ name: "insert-submission", text: INSERT, values });
    return id;
  });
  runtime().grader.wake();
  return { submissionId, defects: [] };
}
