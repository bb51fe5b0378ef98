import { randomUUID } from "node:crypto";
import type { PoolClient } from "pg";
import { sharedRead } from "../../database/shared-read";
import { inTransaction } from "../../database/transaction";
import type { Refusal } from "../../refusal";
import { runtime } from "../../runtime";
import { type AttemptRow, type AttemptScope, isInScope, queryAttempts } from "./attempt-rows";

/** One press of Submit. */
export interface Press extends AttemptScope {
  readonly workspaceId: string;
  readonly requestId: string;
  readonly userId: string;
  readonly memberIds: readonly string[];
  readonly answerJson: string;
  readonly arrivedAt: Date;
  readonly pressedAt: number;
  /** Asked under the workspace's lock. */
  refusalAfter(earlier: readonly AttemptRow[]): Refusal | null;
}

/** The attempt's id, or why there is none. */
type Outcome = string | Refusal;

/** The same answer again within this time is one double click, or two teammates pressing together. */
const SAME_PRESS_MS = 3_000;

// In one order, so that two transactions cannot deadlock.
const LOCK = `SELECT FROM "Workspace" WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE`;

const EQUAL_ANSWERS = `
  SELECT id FROM unnest($1::text[], $2::text[]) AS pressed(id, answer)
  WHERE answer::jsonb = (SELECT s.answer FROM "Submission" s WHERE s.id = pressed.id)`;

const INSERT = `
  WITH submission AS (
    INSERT INTO "Submission" (id, "workspaceId", "requestId", "submittedById", answer, "submittedAt")
    SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::jsonb[], $6::timestamptz[]))
  INSERT INTO "Credit" ("submissionId", "enrollmentId") SELECT * FROM unnest($7::text[], $8::text[])`;

function columnsOf(rows: readonly (readonly unknown[])[], count: number): unknown[][] {
  return Array.from({ length: count }, (_, column) => rows.map((row) => row[column]));
}

/** A version 7 UUID, as Prisma would give: attempts that arrived in the same millisecond sort as they were stored. */
function newSubmissionId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

/** The presses must be on different workspaces. */
async function storeLocked(client: PoolClient, presses: readonly Press[]): Promise<Outcome[]> {
  await client.query({ name: "lock-workspaces", text: LOCK, values: [presses.map((press) => press.workspaceId)] });
  const rows = await queryAttempts(client, presses);
  const cases = presses.map((press) => {
    const here = rows.filter(({ workspaceId }) => workspaceId === press.workspaceId);
    const last = here.at(-1);
    const justBefore = last && press.pressedAt - last.submittedAt.getTime() < SAME_PRESS_MS ? last.id : null;
    return { press, justBefore, resent: here.find(({ requestId }) => requestId === press.requestId) };
  });
  const pairs = cases.flatMap(({ press, justBefore }) => (justBefore ? [[justBefore, press.answerJson]] : []));
  const query = { name: "equal-answers", text: EQUAL_ANSWERS, values: columnsOf(pairs, 2) };
  const equal = pairs.length > 0 ? (await client.query<{ id: string }>(query)).rows : [];

  const submissions: unknown[][] = [];
  const credits: unknown[][] = [];
  const outcomes = cases.map(({ press, justBefore, resent }): Outcome => {
    const known = resent ?? equal.find(({ id }) => id === justBefore);
    if (known) return known.id;
    const refusal = press.refusalAfter(rows.filter((row) => isInScope(row, press)));
    if (refusal) return refusal;
    const id = newSubmissionId();
    submissions.push([id, press.workspaceId, press.requestId, press.userId, press.answerJson, press.arrivedAt]);
    credits.push(...press.memberIds.map((memberId) => [id, memberId]));
    return id;
  });
  const values = [...columnsOf(submissions, 6), ...columnsOf(credits, 2)];
  if (submissions.length > 0) await client.query({ name: "insert-submissions", text: INSERT, values });
  return outcomes;
}

function store(presses: readonly Press[]): Promise<Outcome[]> {
  return inTransaction(runtime().pool, (client) => storeLocked(client, presses));
}

/** Takes the first press on each workspace, since a second must be judged by what became of the first. */
const storeTogether = sharedRead(async (presses: readonly Press[]) => {
  const firsts = [...new Map(presses.toReversed().map((press) => [press.workspaceId, press])).values()];
  const outcomes = await store(firsts).catch((error: unknown) => {
    if (firsts.length === 1) throw error;
    return [];
  });
  return new Map(outcomes.map((outcome, at) => [firsts[at], outcome]));
});

/**
 * Gives the attempt's id once it is committed. Presses that come together share a transaction. One that was left out, or
 * whose transaction failed, perhaps through another's fault, is stored alone; its request id keeps it from counting twice.
 */
export async function storeAttempt(press: Press): Promise<string> {
  const outcome = (await storeTogether(press)).get(press) ?? (await store([press]))[0];
  if (typeof outcome !== "string") throw outcome;
  return outcome;
}
