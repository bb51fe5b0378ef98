import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Client } from "pg";
import { errorMessage, OperatorError } from "../operator-error";
import { packageRoot } from "../paths";
import { withConnection } from "./pool";

export const MIGRATION_LOCK = "hashtext('powerset migrations')";

export interface Migration {
  readonly name: string;
  readonly checksum: string;
  readonly sql: string;
}

export type AppliedMigration = Omit<Migration, "sql">;

export function migrationOf(name: string, sql: string): Migration {
  // Git may check the file out with either line ending.
  return { name, sql, checksum: createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex") };
}

export function readMigrations(): Migration[] {
  const folder = join(packageRoot, "prisma", "migrations");
  return readdirSync(folder)
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => migrationOf(name, readFileSync(join(folder, name, "migration.sql"), "utf8")));
}

/** Brings the database up to date, all or nothing. Returns the names of the migrations that it applied. */
export function migrate(url: string, migrations: readonly Migration[] = readMigrations()): Promise<string[]> {
  return withConnection(url, async (client) => {
    await beginMigrating(client);
    const applied = await applyMigrations(client, migrations);
    await client.query("COMMIT");
    return applied;
  });
}

/** Opens a transaction that holds the migration lock, so that servers which start together take turns. */
export async function beginMigrating(client: Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>("SHOW server_encoding");
  if (rows[0].server_encoding !== "UTF8") {
    throw new OperatorError(`The database's encoding is ${rows[0].server_encoding}. Create it with ENCODING 'UTF8'.`);
  }
  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  await change(
    client,
    "Setting up the database",
    `CREATE TABLE IF NOT EXISTS _migrations (
       name text PRIMARY KEY, checksum text NOT NULL, applied_at timestamptz NOT NULL DEFAULT now())`,
  );
}

export async function appliedMigrations(client: Client): Promise<AppliedMigration[]> {
  return (await client.query<AppliedMigration>("SELECT name, checksum FROM _migrations ORDER BY name")).rows;
}

/** Refuses data that another version's migrations have shaped. `subject` names it in the message. */
export function requireKnown(
  applied: readonly AppliedMigration[],
  migrations: readonly Migration[],
  subject: string,
): void {
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new OperatorError(
        `${subject} is from a newer version of Powerset (it has migration ${name}). Upgrade Powerset to use it.`,
      );
    }
    if (known.checksum !== checksum) {
      throw new OperatorError(`${subject} was made by a migration ${name} that differs from this version's.`);
    }
  }
}

export async function applyMigrations(client: Client, migrations: readonly Migration[]): Promise<string[]> {
  const applied = await appliedMigrations(client);
  requireKnown(applied, migrations, "This database");
  const pending = migrations.filter(({ name }) => !applied.some((done) => done.name === name));
  for (const { name, checksum, sql } of pending) {
    await change(client, `Migration ${name}`, sql);
    await client.query("INSERT INTO _migrations (name, checksum) VALUES ($1, $2)", [name, checksum]);
  }
  return pending.map(({ name }) => name);
}

async function change(client: Client, what: string, sql: string): Promise<void> {
  try {
    await client.query(sql);
  } catch (error) {
    throw new OperatorError(`${what} failed, and nothing was changed: ${errorMessage(error)}`);
  }
}
