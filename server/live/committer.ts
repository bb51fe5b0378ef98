import { setImmediate } from "node:timers/promises";
import type { Pool } from "pg";
import { createPool } from "../database/pool";
import { runtime } from "../runtime";

/** Batches for the end of one diagram's log, checked against the version `head`. */
export interface Append {
  readonly diagramId: string;
  readonly head: number;
  readonly authorId: string;
  readonly batches: readonly { readonly id: string; readonly json: string }[];
}

interface Waiting {
  readonly append: Append;
  readonly resolve: (stored: boolean) => void;
  readonly reject: (error: unknown) => void;
}

const BULK_LENGTH = 64 * 1024;
const GROUP_SIZE = 200;
const GIVE_UP_MILLISECONDS = 20_000;

/**
 * One statement, so one round trip and one flush to disk for any number of rooms. A diagram takes its batches only if
 * its head is still the one they were checked against and none is a resend. Locked rows are skipped, not waited for:
 * two servers cannot deadlock, and one busy diagram holds up no other.
 */
const APPEND = `
  WITH batch AS (
    SELECT * FROM unnest($1::text[], $2::int[], $3::int[], $4::text[], $5::text[], $6::text[])
      AS batch(id, head, place, "batchId", "authorId", edits)
  ), fresh AS (
    SELECT id, head, count(*) AS added FROM batch GROUP BY id, head
    HAVING count((SELECT seq FROM "EditBatch" e WHERE e."diagramId" = batch.id AND e."batchId" = batch."batchId")) = 0
  ), moved AS (
    UPDATE "Diagram" d SET head = d.head + fresh.added, "updatedAt" = now() FROM fresh
    WHERE d.id = fresh.id AND d.head = fresh.head
      AND d.id = ANY(ARRAY(SELECT id FROM "Diagram" WHERE id = ANY($1) FOR NO KEY UPDATE SKIP LOCKED))
    RETURNING d.id, d.head - fresh.added AS previous
  )
  INSERT INTO "EditBatch" ("diagramId", seq, "batchId", "authorId", edits, "createdAt")
  SELECT id, moved.previous + place, "batchId", "authorId", edits::jsonb, now() FROM batch JOIN moved USING (id)
  RETURNING "diagramId"`;

/** Planning APPEND costs more than running it. The one plan must use indexes, even if it is made on empty tables. */
const PLAN_ONCE = "SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off";

/** Whether PostgreSQL objected to the values, as opposed to being out of reach. */
function isAboutTheData(error: unknown): boolean {
  return /^(22|23|54)/.test(String((error as { code?: unknown } | null)?.code));
}

/** Whatever arrives while its connections are busy goes together in the next commit. */
class Lane {
  private readonly queue: Waiting[] = [];
  private running = 0;

  constructor(
    private readonly pool: Pool,
    private readonly connections: number,
    private readonly groupSize: number,
  ) {}

  add(waiting: Waiting): void {
    this.queue.push(waiting);
    if (this.running < this.connections) void this.run();
  }

  private async run(): Promise<void> {
    this.running++;
    // Whatever else has arrived in this turn of the event loop comes along.
    await setImmediate();
    while (this.queue.length > 0) await this.commit(this.queue.splice(0, this.groupSize));
    this.running--;
  }

  private async commit(group: readonly Waiting[]): Promise<void> {
    const rows = group.flatMap(({ append: { diagramId, head, authorId, batches } }) =>
      batches.map(({ id, json }, at) => [diagramId, head, at + 1, id, authorId, json]),
    );
    const values = rows[0].map((_, column) => rows.map((row) => row[column]));
    const query = { name: "append-batches", text: APPEND, values, query_timeout: GIVE_UP_MILLISECONDS };
    try {
      const result = await this.pool.query<{ diagramId: string }>(query);
      const stored = new Set(result.rows.map((row) => row.diagramId));
      for (const { append, resolve } of group) resolve(stored.has(append.diagramId));
    } catch (error) {
      // One room's bad value must not fail the others.
      if (group.length > 1 && isAboutTheData(error)) for (const waiting of group) await this.commit([waiting]);
      else for (const { reject } of group) reject(error);
    }
  }
}

/** Writes the log, on connections of its own, so that a rush of page loads or submissions does not delay an edit. */
export class Committer {
  private readonly pool = createPool(runtime().pool.options.connectionString ?? "", 3, runtime().log, {
    setup: PLAN_ONCE,
  });
  private readonly usual = new Lane(this.pool, 2, GROUP_SIZE);
  private readonly bulk = new Lane(this.pool, 1, 1);

  /**
   * True once committed; false when nothing was stored and the caller should look at the log again. After an error it
   * is not known which. One append at a time for each diagram.
   */
  append(append: Append): Promise<boolean> {
    const length = append.batches.reduce((sum, { json }) => sum + json.length, 0);
    const lane = length > BULK_LENGTH ? this.bulk : this.usual;
    return new Promise((resolve, reject) => lane.add({ append, resolve, reject }));
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
