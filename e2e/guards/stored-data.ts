import type { Pool } from "pg";

// Counters, and what the server tidies by itself: folding edits into a snapshot keeps the first content as batch 0.
const UNCOUNTED_TABLES = ["RateLimit"];
const ROW_TEXT = `(to_jsonb(t) - 'snapshot' - 'snapshotSeq')::text`;
const IS_COUNTED = `to_jsonb(t) -> 'seq' IS DISTINCT FROM '0'`;

/** A whole database, to tell whether a call changed anything and to put back what it did. */
export class StoredData {
  private constructor(
    private readonly pool: Pool,
    private readonly schema: string,
    private readonly tables: readonly string[],
  ) {}

  /** Keeps a copy of every table as it is now, in a schema of that name. */
  static async keep(pool: Pool, schema: string): Promise<StoredData> {
    const { rows } = await pool.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
    const tables: string[] = rows.map(({ tablename }) => tablename);
    const copies = tables.map((table) => `CREATE TABLE ${schema}."${table}" AS TABLE "${table}";`);
    await pool.query(`DROP SCHEMA IF EXISTS ${schema} CASCADE; CREATE SCHEMA ${schema}; ${copies.join("")}`);
    return new StoredData(pool, schema, tables);
  }

  async restore(): Promise<void> {
    const refills = this.tables.map(
      (table) => `DELETE FROM "${table}"; INSERT INTO "${table}" TABLE ${this.schema}."${table}";`,
    );
    // The replica role leaves foreign keys unchecked, so the tables can go in any order.
    await this.pool.query(
      `SET LOCAL session_replication_role = replica; SET LOCAL synchronous_commit = off; ${refills.join("")}`,
    );
  }

  async digest(): Promise<string> {
    const rows = this.tables
      .filter((table) => !UNCOUNTED_TABLES.includes(table))
      .map((table) => `SELECT md5(${ROW_TEXT}) AS line FROM "${table}" t WHERE ${IS_COUNTED}`);
    const text = `SELECT md5(string_agg(line, '' ORDER BY line)) FROM (${rows.join(" UNION ALL ")}) lines`;
    return (await this.pool.query(text)).rows[0].md5;
  }
}
