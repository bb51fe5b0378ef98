import { applyBatch } from "@/lib/diagram/apply.ts";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import type { Edit } from "@/lib/diagram/edits.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import type { Entry, HistoryEntry } from "@/lib/live/protocol.ts";
import { runtime } from "../runtime";
import { createPacer } from "./pace";

/**
 * The stored log. Batches are numbered from 1. A row starts with its first content as its snapshot; before a later
 * snapshot replaces that, it is kept as batch 0, so that history can always be replayed from the beginning.
 */

export const FORMER_MEMBER = "A former member";

export interface Tail {
  readonly id: string;
  readonly head: number;
  readonly lastEditAt: Date | null;
  readonly snapshotSeq: number;
  /** Null when it is no newer than what the caller has. */
  readonly snapshot: Diagram | null;
  readonly entries: readonly Entry[];
}

/** What leads from version `since` (-1 for nothing) to the latest. One statement, so one consistent view. */
export async function readTails(ids: readonly string[], since: number): Promise<Tail[]> {
  const { rows } = await runtime().pool.query<Tail>(
    `SELECT id, head, "snapshotSeq",
       CASE WHEN head > 0 THEN "updatedAt" END AS "lastEditAt",
       CASE WHEN "snapshotSeq" > $2 THEN snapshot END AS snapshot,
       (SELECT coalesce(json_agg(json_build_object('seq', seq, 'id', "batchId", 'edits', edits) ORDER BY seq), '[]')
        FROM "EditBatch" WHERE "diagramId" = d.id AND seq > greatest("snapshotSeq", $2)) AS entries
     FROM "Diagram" d WHERE id = ANY($1)`,
    [ids, since],
  );
  return rows;
}

export async function replay(base: Diagram, entries: readonly { edits: readonly Edit[] }[]): Promise<Diagram> {
  const pace = createPacer();
  let diagram = base;
  for (const { edits } of entries) {
    diagram = applyBatch(diagram, edits);
    await pace();
  }
  return diagram;
}

export async function readHeads(ids: readonly string[]): Promise<Map<string, number>> {
  const { rows } = await runtime().pool.query<{ id: string; head: number }>(
    `SELECT id, head FROM "Diagram" WHERE id = ANY($1)`,
    [ids],
  );
  return new Map(rows.map(({ id, head }) => [id, head]));
}

/** The numbers of those of these batches that are in the log. */
export async function findStored(diagramId: string, batchIds: readonly string[]): Promise<Map<string, number>> {
  if (batchIds.length === 0) return new Map();
  const { rows } = await runtime().pool.query<{ batchId: string; seq: number }>(
    `SELECT "batchId", seq FROM "EditBatch" WHERE "diagramId" = $1 AND "batchId" = ANY($2)`,
    [diagramId, batchIds],
  );
  return new Map(rows.map(({ batchId, seq }) => [batchId, seq]));
}

export async function readOrigin(diagramId: string): Promise<Diagram> {
  const { rows } = await runtime().pool.query<{ snapshot: Diagram | null; edits: Edit[] | null }>(
    `SELECT CASE WHEN "snapshotSeq" = 0 THEN snapshot END AS snapshot,
       (SELECT edits FROM "EditBatch" WHERE "diagramId" = $1 AND seq = 0) AS edits
     FROM "Diagram" WHERE id = $1`,
    [diagramId],
  );
  return rows[0]?.snapshot ?? applyBatch(EMPTY_DIAGRAM, rows[0]?.edits ?? []);
}

/** The next stretch of the log: at least one entry if there is any, and never many large ones. */
export async function readLogPage(diagramId: string, after: number): Promise<HistoryEntry[]> {
  const { rows } = await runtime().pool.query<HistoryEntry>(
    `SELECT seq, edits, coalesce(u.name, $3) AS author, (extract(epoch FROM page."createdAt") * 1000)::float8 AS at
     FROM (SELECT *, sum(pg_column_size(edits)) OVER (ORDER BY seq) - pg_column_size(edits) AS "bytesBefore"
           FROM "EditBatch" WHERE "diagramId" = $1 AND seq > $2 AND seq <= $2 + 1000) page
     LEFT JOIN "User" u ON u.id = page."authorId"
     WHERE "bytesBefore" < 150000 ORDER BY seq`,
    [diagramId, after, FORMER_MEMBER],
  );
  return rows;
}

/** `previousSeq` is that of the last snapshot known to the caller. A newer one is never replaced. */
export async function writeSnapshot(
  diagramId: string,
  seq: number,
  diagram: Diagram,
  previousSeq: number,
): Promise<void> {
  const { pool } = runtime();
  const firstContent = previousSeq === 0 ? diffDiagrams(EMPTY_DIAGRAM, await readOrigin(diagramId)) : [];
  if (firstContent.length > 0) {
    // No browser can choose the empty batch id.
    await pool.query(
      `INSERT INTO "EditBatch" ("diagramId", seq, "batchId", edits, "createdAt")
       SELECT id, 0, '', $2, "createdAt" FROM "Diagram" WHERE id = $1 ON CONFLICT DO NOTHING`,
      [diagramId, JSON.stringify(firstContent)],
    );
  }
  await pool.query(
    `UPDATE "Diagram" SET snapshot = $3, "snapshotSeq" = $2 WHERE id = $1 AND "snapshotSeq" < $2 AND head >= $2`,
    [diagramId, seq, JSON.stringify(diagram)],
  );
}
