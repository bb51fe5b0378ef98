import { randomBytes } from "node:crypto";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { type Client, escapeIdentifier } from "pg";
import { errorCode, errorMessage, OperatorError } from "../../operator-error";
import { appliedMigrations, MIGRATION_LOCK, type Migration, readMigrations, requireKnown } from "../migrate";
import { withConnection } from "../pool";
import { FORMAT, ourTables } from "./format";

const ROWS_AT_ONCE = 200;
const UNDEFINED_TABLE = "42P01";

/** Writes the database as it stood at one instant, without holding up its users. Returns the number of rows. */
export async function writeBackup(
  url: string,
  file: string,
  migrations: readonly Migration[] = readMigrations(),
): Promise<number> {
  const unfinished = `${file}.${randomBytes(4).toString("hex")}.unfinished`;
  const tally = { rows: 0 };
  try {
    const handle = await open(unfinished, "wx", 0o600);
    try {
      await withConnection(url, (client) =>
        pipeline(backupLines(client, migrations, tally), createGzip(), (chunks) => writeFile(handle, chunks)),
      );
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(unfinished, file);
    return tally.rows;
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    if (errorCode(error) === UNDEFINED_TABLE) throw new OperatorError("This database holds no Powerset data.");
    throw new OperatorError(`No backup was written to ${file}. ${errorMessage(error)}`);
  }
}

async function* backupLines(
  client: Client,
  migrations: readonly Migration[],
  tally: { rows: number },
): AsyncGenerator<string> {
  await client.query("SET DateStyle = ISO; SET extra_float_digits = 3; SET statement_timeout = 0");
  await client.query(`SELECT pg_advisory_lock_shared(${MIGRATION_LOCK})`);
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY");
  const applied = await appliedMigrations(client);
  requireKnown(applied, migrations, "This database");
  yield line({ format: FORMAT, createdAt: new Date().toISOString(), migrations: applied });

  for (const { name, columns } of await ourTables(client, migrations)) {
    yield line({ table: name, columns: columns.map((column) => column.name) });
    const values = columns.map((column) => `${escapeIdentifier(column.name)}::text`).join(", ");
    await client.query(`DECLARE backup NO SCROLL CURSOR FOR SELECT ${values} FROM ${escapeIdentifier(name)}`);
    for (;;) {
      const { rows } = await client.query({ text: `FETCH ${ROWS_AT_ONCE} FROM backup`, rowMode: "array" });
      if (rows.length === 0) break;
      tally.rows += rows.length;
      yield rows.map(line).join("");
    }
    await client.query("CLOSE backup");
  }
  yield line(tally);
}

function line(value: object): string {
  return `${JSON.stringify(value)}\n`;
}
