import type { ProblemSpec } from "@/lib/exercises/index.ts";
import type { Queries } from "../database/client";
import { runtime } from "../runtime";
import type { TaskOutput } from "./tasks";

/** The queue is the Submission table itself, so whatever was stored is found again after any crash. */

export interface Job {
  readonly id: string;
  readonly workspaceId: string;
  readonly problemId: string;
  readonly courseId: string;
  readonly revision: number;
  readonly spec: ProblemSpec;
  /** As text, so that a large one is parsed only in the worker. */
  readonly answerJson: string;
  readonly partialCredit: boolean;
}

/** How long a server that died keeps others from its jobs. A live one renews; losing a lease only wastes work. */
const LEASE_SECONDS = 6;
/** An answer that fails each time must not keep the threads from the others. */
export const SET_ASIDE_SECONDS = 30;

const IS_DUE = `"awaitingGrade" AND ("leasedUntil" IS NULL OR "leasedUntil" < now())`;

const CLAIM = `
  WITH next AS (
    SELECT DISTINCT ON ("workspaceId") id, "gradedAt" IS NOT NULL AS "isRegrade", "submittedAt" FROM "Submission"
    WHERE ${IS_DUE} AND "workspaceId" <> ALL($3) ORDER BY "workspaceId", "isRegrade", "submittedAt"
  ), due AS MATERIALIZED (
    SELECT id FROM "Submission" JOIN next USING (id) WHERE ${IS_DUE}
    ORDER BY "isRegrade", next."submittedAt" LIMIT $1 FOR NO KEY UPDATE OF "Submission" SKIP LOCKED)
  UPDATE "Submission" s SET "leasedUntil" = now() + make_interval(secs => $2)
  FROM due, "Workspace" w, "Problem" p, "Assignment" a
  WHERE s.id = due.id AND w.id = s."workspaceId" AND p.id = w."problemId" AND a.id = p."assignmentId"
  RETURNING s.id, s."workspaceId", s.answer::text AS "answerJson", w."problemId", p.revision,
    coalesce(w.variant, p.spec) AS spec, a."courseId", a."partialCredit"`;

/**
 * At most one job for each workspace, and none for the `busy` ones, so that nobody's pile of slow answers keeps others
 * waiting. First attempts go before regrades, since a student is waiting for each.
 */
export async function claimJobs(count: number, busy: readonly string[] = []): Promise<Job[]> {
  return (await runtime().pool.query<Job>({ name: "claim-jobs", text: CLAIM, values: [count, LEASE_SECONDS, busy] }))
    .rows;
}

/** Never shortens a lease, and leaves alone one that a regrade has ended. */
export async function extendLeases(ids: readonly string[], seconds = LEASE_SECONDS): Promise<void> {
  await runtime().pool.query(
    `UPDATE "Submission" SET "leasedUntil" = greatest("leasedUntil", now() + make_interval(secs => $2))
     WHERE id = ANY(ARRAY(
       SELECT id FROM "Submission" WHERE id = ANY($1) AND "leasedUntil" IS NOT NULL FOR NO KEY UPDATE SKIP LOCKED))`,
    [ids, seconds],
  );
}

/**
 * Stores a grade once, and only if the key has not changed since the job was claimed. The lock on the problem makes a
 * correction of the key either wait for this and then regrade it, or finish first and void it.
 */
export async function storeGrade(job: Job, grade: TaskOutput<"grade">): Promise<boolean> {
  const { rowCount } = await runtime().pool.query({
    name: "store-grade",
    text: `WITH problem AS MATERIALIZED (SELECT revision FROM "Problem" WHERE id = $2 FOR SHARE)
     UPDATE "Submission" SET "awaitingGrade" = false, "leasedUntil" = NULL, "gradedAt" = now(),
       "previousVerdict" = verdict, "previousScore" = score, verdict = $4, score = $5, "mistakeKey" = $6, grade = $7
     FROM problem WHERE id = $1 AND "awaitingGrade" AND problem.revision = $3`,
    values: [job.id, job.problemId, job.revision, grade.verdict, grade.score, grade.mistakeKey, JSON.stringify(grade)],
  });
  return rowCount === 1;
}

/** Old grades stand until their new ones replace them. */
export async function queueRegrade(queries: Queries, problemId: string): Promise<number> {
  await queries.problem.update({
    where: { id: problemId },
    data: { revision: { increment: 1 } },
    select: { id: true },
  });
  const { count } = await queries.submission.updateMany({
    where: { workspace: { problemId } },
    data: { awaitingGrade: true, leasedUntil: null },
  });
  return count;
}
