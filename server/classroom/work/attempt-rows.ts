import type { Pool } from "pg";
import type { Grade } from "@/lib/grading/grade.ts";
import { distinct, sharedRead } from "../../database/shared-read";
import { runtime } from "../../runtime";

/**
 * The attempts at a problem that were made on this canvas or count for this person. A person's attempts follow them from
 * group to group, so that changing groups gives no fresh ones.
 */
export interface AttemptScope {
  readonly problemId: string;
  readonly workspaceId: string | null;
  readonly enrollmentId: string | null;
}

/** It holds the whole grade, so only `viewAttempts` makes something of it for a browser. */
export interface AttemptRow {
  readonly id: string;
  readonly problemId: string;
  readonly workspaceId: string;
  readonly groupId: string | null;
  readonly requestId: string;
  readonly submittedAt: Date;
  readonly submittedBy: string | null;
  readonly collected: boolean;
  readonly verdict: string | null;
  readonly score: number | null;
  readonly grade: Grade | null;
  /** Enrollment ids. */
  readonly credited: readonly string[];
  readonly comment: string | null;
}

// A union, since with OR PostgreSQL would read every attempt of the class.
const ATTEMPTS = `
  SELECT s.id, w."problemId", s."workspaceId", w."groupId", s."requestId", s."submittedAt", s.collected, s.verdict,
    s.score, s.grade, (SELECT name FROM "User" WHERE id = s."submittedById") AS "submittedBy",
    to_json(ARRAY(SELECT "enrollmentId" FROM "Credit" WHERE "submissionId" = s.id)) AS credited,
    (SELECT text FROM "MistakeComment" WHERE "problemId" = w."problemId" AND "mistakeKey" = s."mistakeKey") AS comment
  FROM "Submission" s JOIN "Workspace" w ON w.id = s."workspaceId"
  WHERE w."problemId" = ANY($1) AND s.id = ANY(ARRAY(
    SELECT id FROM "Submission" WHERE "workspaceId" = ANY($2)
    UNION SELECT "submissionId" FROM "Credit" WHERE "enrollmentId" = ANY($3)))
  ORDER BY s."submittedAt", s.id`;

/** Those of all the scopes, oldest first. */
export async function queryAttempts(
  client: Pick<Pool, "query">,
  scopes: readonly AttemptScope[],
): Promise<AttemptRow[]> {
  const columns = ["problemId", "workspaceId", "enrollmentId"] as const;
  const values = columns.map((column) => distinct(scopes.map((scope) => scope[column])));
  return (await client.query<AttemptRow>({ name: "attempts", text: ATTEMPTS, values })).rows;
}

const queryTogether = sharedRead((scopes: readonly AttemptScope[]) => queryAttempts(runtime().pool, scopes));

export function isInScope({ problemId, workspaceId, credited }: AttemptRow, scope: AttemptScope): boolean {
  return (
    problemId === scope.problemId && (workspaceId === scope.workspaceId || credited.includes(scope.enrollmentId ?? ""))
  );
}

/** Oldest first. */
export async function readAttempts(scope: AttemptScope): Promise<AttemptRow[]> {
  return (await queryTogether(scope)).filter((row) => isInScope(row, scope));
}
