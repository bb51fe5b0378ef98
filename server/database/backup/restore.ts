import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { type Client, escapeIdentifier } from "pg";
import { errorCode, errorMessage, OperatorError } from "../../operator-error";
import { applyMigrations, beginMigrating, type Migration, readMigrations, requireKnown } from "../migrate";
import { withConnection } from "../pool";
import { entrySchema, headerSchema, isOurs, ourTables, type Table } from "./format";

const ROWS_AT_ONCE = 2_000;
const CHARACTERS_AT_ONCE = 4_000_000;

/** A server that was started but never set up has rows only in these. */
const DISPOSABLE = ["AccessLink", "RateLimit"];

type Row = readonly (string | null)[];

/**
 * Builds the tables as they were when the backup was made, fills them, and migrates on from there, all in one
 * transaction. Returns the number of rows.
 */
export async function restoreBackup(
  url: string,
  file: string,
  migrations: readonly Migration[] = readMigrations(),
): Promise<number> {
  const lines = linesOf(file);
  try {
    const header = headerSchema.safeParse(parse((await lines.next()).value ?? ""));
    if (!header.success) throw new Error("It is not a Powerset backup.");
    const then = header.data.migrations;
    requireKnown(then, migrations, "This backup");

    return await withConnection(url, async (client) => {
      await beginMigrating(client);
      await clearUnused(client, migrations);
      await applyMigrations(
        client,
        migrations.filter(({ name }) => then.some((applied) => applied.name === name)),
      );
      const tables = await ourTables(client, migrations);
      const rows = await withoutForeignKeys(client, tables, () => loadRows(client, tables, lines));
      await applyMigrations(client, migrations);
      await client.query(`COMMIT; ANALYZE ${(await ourTables(client, migrations)).map(quoted).join(", ")}`);
      return rows;
    });
  } catch (error) {
    const damaged = errorCode(error)?.startsWith("Z_");
    const cause = damaged ? "It is damaged, cut short, or not a Powerset backup." : errorMessage(error);
    throw new OperatorError(`Nothing was restored from ${file}. ${cause}`);
  } finally {
    await lines.return(undefined);
  }
}

async function* linesOf(file: string): AsyncGenerator<string, undefined> {
  // A failure of either stream surfaces in the loop.
  const text = pipeline(createReadStream(file), createGunzip(), () => {}).setEncoding("utf8");
  let rest = "";
  for await (const chunk of text as AsyncIterable<string>) {
    const lines = chunk.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function quoted({ name }: { readonly name: string }): string {
  return escapeIdentifier(name);
}

async function clearUnused(client: Client, migrations: readonly Migration[]): Promise<void> {
  // Without a record of migrations, tables with our names would be some other program's.
  if (!(await client.query("DELETE FROM _migrations")).rowCount) return;
  const tables = await ourTables(client, migrations);
  await client.query(`LOCK TABLE ${tables.map(quoted).join(", ")}`);
  for (const table of tables.filter(({ name }) => !DISPOSABLE.includes(name))) {
    if ((await client.query(`SELECT FROM ${quoted(table)} LIMIT 1`)).rowCount) {
      throw new Error("The database is not empty. Restore into a new data folder or a new database.");
    }
  }
  await client.query(`DROP TABLE ${tables.map(quoted).join(", ")}`);
  const { rows: types } = await client.query<{ name: string }>(
    "SELECT typname AS name FROM pg_type WHERE typtype = 'e' AND typnamespace = current_schema()::regnamespace",
  );
  for (const type of types.filter(({ name }) => isOurs(name, migrations)))
    await client.query(`DROP TYPE ${quoted(type)}`);
}

/** Rows can then arrive in any order; adding the keys back checks them all. */
async function withoutForeignKeys<Result>(
  client: Client,
  tables: readonly Table[],
  work: () => Promise<Result>,
): Promise<Result> {
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, conname AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [tables.map(quoted)],
  );
  for (const key of keys) await client.query(`ALTER TABLE ${key.owner} DROP CONSTRAINT ${quoted(key)}`);
  const result = await work();
  for (const key of keys)
    await client.query(`ALTER TABLE ${key.owner} ADD CONSTRAINT ${quoted(key)} ${key.definition}`);
  return result;
}

async function loadRows(client: Client, tables: readonly Table[], lines: AsyncIterable<string>): Promise<number> {
  let target: Table | undefined;
  let waiting: Row[] = [];
  let characters = 0;
  let loaded = 0;
  let promised: number | undefined;

  async function flush(): Promise<void> {
    if (target && waiting.length > 0) await insert(client, target, waiting);
    loaded += waiting.length;
    waiting = [];
    characters = 0;
  }

  for await (const line of lines) {
    const { data: entry } = entrySchema.safeParse(parse(line));
    if (!entry || (Array.isArray(entry) && entry.length !== target?.columns.length)) throw new Error("It is damaged.");
    if (Array.isArray(entry)) {
      waiting.push(entry);
      characters += line.length;
      if (waiting.length >= ROWS_AT_ONCE || characters >= CHARACTERS_AT_ONCE) await flush();
    } else {
      await flush();
      if ("table" in entry) target = tableFor(tables, entry.table, entry.columns);
      else promised = entry.rows;
    }
  }
  if (promised !== loaded || waiting.length > 0) throw new Error("It is cut short: some of its rows are missing.");
  return loaded;
}

/** Names and types come from the database's catalogue, so nothing in the file is ever run as SQL. */
function tableFor(tables: readonly Table[], name: string, columnNames: readonly string[]): Table {
  const known = tables.find((table) => table.name === name)?.columns ?? [];
  const columns = columnNames.flatMap((columnName) => known.filter((column) => column.name === columnName));
  if (columns.length === 0 || columns.length !== columnNames.length) {
    throw new Error(`Its table ${JSON.stringify(name)} does not match Powerset's.`);
  }
  return { name, columns };
}

async function insert(client: Client, table: Table, rows: readonly Row[]): Promise<void> {
  const { columns } = table;
  const values = columns.map(({ type }, index) => `(entry->>${index})::${type}`);
  await client.query(
    `INSERT INTO ${quoted(table)} (${columns.map(quoted).join(", ")})
     SELECT ${values.join(", ")} FROM jsonb_array_elements($1::jsonb) AS entry`,
    [JSON.stringify(rows)],
  );
}
