import type { Client } from "pg";
import { z } from "zod";
import type { Migration } from "../migrate";

/**
 * A backup is gzipped JSON lines: a header; for each table its name and columns, then its rows; and a footer. Values
 * are in PostgreSQL's text form, which is exact and the same in every version.
 */
export const FORMAT = "powerset-backup/1";

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  createdAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
});

export const entrySchema = z.union([
  z.array(z.string().nullable()),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ rows: z.number() }),
]);

export interface Table {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly type: string }[];
}

/** Tells Powerset's tables and types from any others in the same database. */
export function isOurs(name: string, migrations: readonly Migration[]): boolean {
  return migrations.some(
    ({ sql }) => sql.includes(`TABLE "${name}"`) || sql.includes(`TYPE "${name}"`) || sql.includes(`TO "${name}"`),
  );
}

export async function ourTables(client: Client, migrations: readonly Migration[]): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name,
            json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
     GROUP BY relname ORDER BY relname`,
  );
  return rows.filter(({ name }) => isOurs(name, migrations));
}
