import { expect, it } from "vitest";
import { createEmptyDatabase } from "../testing/runtime";
import { schemaDrift } from "../testing/schema-drift";
import { appliedMigrations, migrate, migrationOf, readMigrations } from "./migrate";
import { withConnection } from "./pool";
import { sessionSecret } from "./session-secret";

const migrations = readMigrations();

it("makes exactly what prisma/schema.prisma describes", async () => {
  const url = await createEmptyDatabase();
  expect(await schemaDrift(url)).toContain('CREATE TABLE "User"');
  await migrate(url);
  expect(await schemaDrift(url)).toBeNull();
});

it("runs each migration once, and agrees on one secret, when servers start together", async () => {
  const url = await createEmptyDatabase();
  const runs = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(runs.flat()).toEqual(migrations.map(({ name }) => name));
  const secrets = await Promise.all([sessionSecret(url), sessionSecret(url), sessionSecret(url)]);
  expect(new Set(secrets).size).toBe(1);
});

it("refuses a database from a newer version, or one made by a different migration", async () => {
  const url = await createEmptyDatabase();
  const first = migrationOf("0001_first", "CREATE TABLE one ()");
  const second = migrationOf("0002_second", "CREATE TABLE two ()");
  await migrate(url, [first, second]);
  await expect(migrate(url, [first])).rejects.toThrow(/newer version.*0002_second/);
  await expect(migrate(url, [migrationOf(first.name, "SELECT 1"), second])).rejects.toThrow(/0001_first that differs/);
});

it("keeps nothing of an upgrade that fails part of the way", async () => {
  const url = await createEmptyDatabase();
  const first = migrationOf("0001_first", "CREATE TABLE one ()");
  const second = migrationOf("0002_second", "CREATE TABLE two ()");
  await migrate(url, [first]);
  await expect(migrate(url, [first, second, migrationOf("0003_bad", "DROP TABLE none")])).rejects.toThrow("0003_bad");
  expect(await withConnection(url, appliedMigrations)).toHaveLength(1);
  expect(await migrate(url, [first, second])).toEqual([second.name]);
});
