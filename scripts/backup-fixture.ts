// Writes a small backup of the current schema, which the tests of every later version must restore.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeBackup } from "@/server/database/backup/write";
import { createDatabase } from "@/server/database/client";
import { startThrowawayPostgres } from "@/server/database/embedded/throwaway";
import { migrate } from "@/server/database/migrate";
import { createPool } from "@/server/database/pool";
import { createLog } from "@/server/log";
import { packageRoot } from "@/server/paths";
import { fillEveryTable } from "@/server/testing/every-table";

const folder = join(packageRoot, "server", "database", "backup", "fixtures");
mkdirSync(folder, { recursive: true });
const log = createLog("error");
const postgres = await startThrowawayPostgres(log);
const pool = createPool(postgres.url, 2, log);
try {
  const file = join(folder, `${(await migrate(postgres.url)).at(-1)}.backup.gz`);
  await fillEveryTable(createDatabase(pool));
  console.log(`Wrote ${await writeBackup(postgres.url, file)} rows to ${file}.`);
} finally {
  await pool.end();
  await postgres.stop();
}
