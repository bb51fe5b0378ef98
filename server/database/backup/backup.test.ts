import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, it } from "vitest";
import { diagramSchema } from "@/lib/diagram/schema.ts";
import { gradeAnswer, problemSpecSchema } from "@/lib/exercises/index.ts";
import { readDiagram } from "../../live/store";
import { database, runtime, setRuntime } from "../../runtime";
import { AWKWARD_TEXT, fillEveryTable } from "../../testing/every-table";
import { createEmptyDatabase, useTestRuntime } from "../../testing/runtime";
import { createDatabase } from "../client";
import { Prisma } from "../generated/client";
import { migrate, migrationOf, readMigrations } from "../migrate";
import { createPool, withConnection } from "../pool";
import { restoreBackup } from "./restore";
import { writeBackup } from "./write";

const FIXTURES = join(import.meta.dirname, "fixtures");
const folder = mkdtempSync(join(tmpdir(), "powerset-backup-"));
const file = join(folder, "whole.gz");
const LATER = [...readMigrations(), migrationOf("9999_later", `ALTER TABLE "User" RENAME "name" TO "fullName"`)];
const source = (): string => runtime().pool.options.connectionString ?? "";

useTestRuntime();
beforeAll(async () => {
  await fillEveryTable(database());
  // A JSON null is not an SQL null, and there are more rows than are read or written at once.
  await database().workspace.updateMany({ data: { variant: Prisma.JsonNull } });
  await database().user.createMany({
    data: Array.from({ length: 2_100 }, (_, n) => ({ name: `Sample Student ${n}` })),
  });
  await writeBackup(source(), file);
});
afterAll(() => rmSync(folder, { recursive: true }));

function contents(url: string): Promise<Map<string, string[]>> {
  return withConnection(url, async (client) => {
    const tables = new Map<string, string[]>();
    for (const table of Object.values(Prisma.ModelName)) {
      const { rows } = await client.query(`SELECT whole::text FROM "${table}" AS whole ORDER BY 1`);
      tables.set(
        table,
        rows.map(({ whole }) => whole),
      );
    }
    const { rows } = await client.query(
      "SELECT pg_get_constraintdef(oid) AS text FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1",
    );
    return tables.set(
      "constraints",
      rows.map(({ text }) => text),
    );
  });
}

it("restores every table row for row into a database that was never set up, and only into such a one", async () => {
  const before = await contents(source());
  expect([...before].filter(([, rows]) => rows.length === 0)).toEqual([]);
  const target = await createEmptyDatabase();
  await migrate(target);
  await restoreBackup(target, file);
  expect(await contents(target)).toEqual(before);
  await expect(restoreBackup(target, file)).rejects.toThrow("not empty");
  expect(await contents(target)).toEqual(before);
});

it("leaves out what is committed while it runs", async () => {
  const during = join(folder, "during.gz");
  await withConnection(source(), async (writer) => {
    // The backup stalls at this table, after it has read the enrollments and before it reads the users.
    await writer.query('BEGIN; LOCK TABLE "Group"');
    const writing = writeBackup(source(), during);
    await expect
      .poll(
        async () =>
          (await writer.query(`SELECT FROM pg_locks WHERE relation = '"Group"'::regclass AND NOT granted`)).rowCount,
        { timeout: 30_000 },
      )
      .toBe(1);
    await writer.query(`INSERT INTO "User" (id, name) VALUES ('latecomer', 'Sample Student'); COMMIT`);
    await writing;
  });
  expect(gunzipSync(readFileSync(during)).toString()).not.toContain("latecomer");
});

it("keeps nothing of a damaged file, and migrates a sound one from an older version", async () => {
  const whole = readFileSync(file);
  const text = gunzipSync(whole).toString();
  const target = await createEmptyDatabase();
  const damaged: [Buffer, string][] = [
    [Buffer.alloc(0), "not a Powerset backup"],
    [Buffer.from("name,grade\n"), "not a Powerset backup"],
    [whole.subarray(0, -20), "cut short"],
    [gzipSync(text.replace(/\{"rows".*\n/, "")), "cut short"],
    [gzipSync(text.replace('"table":"User"', '"table":"pg_authid"')), "does not match"],
    [gzipSync(text.replace("0001_initial", "9998_future")), "newer version"],
  ];
  for (const [bytes, message] of damaged) {
    writeFileSync(join(folder, "damaged.gz"), bytes);
    await expect(restoreBackup(target, join(folder, "damaged.gz"))).rejects.toThrow(message);
  }
  await restoreBackup(target, file, LATER);
  const renamed = await withConnection(target, (client) => client.query('SELECT "fullName" FROM "User"'));
  expect(renamed.rowCount).toBe(2_101);
});

it("has a fixture of the first version", () => {
  expect(readdirSync(FIXTURES)).toContain("0001_initial.backup.gz");
});

it.each(readdirSync(FIXTURES))("restores %s, whose work still opens and grades the same", async (name) => {
  const target = await createEmptyDatabase();
  await restoreBackup(target, join(FIXTURES, name));
  const original = runtime();
  const pool = createPool(target, 2, original.log);
  setRuntime({ ...original, pool, database: createDatabase(pool) });
  try {
    const { answer, verdict, workspace } = await database().submission.findFirstOrThrow({
      include: { workspace: { include: { problem: { include: { assignment: true } } } } },
    });
    const { spec, assignment } = workspace.problem;
    expect(assignment).toMatchObject({ instructions: AWKWARD_TEXT, dueAt: new Date("2030-01-31T23:55:00.123Z") });
    expect((await readDiagram(workspace.diagramId)).states).toMatchObject([{ name: "{q1,q3}" }]);
    const grade = gradeAnswer(problemSpecSchema.parse(spec), diagramSchema.parse(answer), { partialCredit: false });
    expect(grade).toMatchObject({ verdict, counterexample: { word: "bb" } });
  } finally {
    setRuntime(original);
    await pool.end();
  }
});
