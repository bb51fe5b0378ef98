// Writes the migration that takes the existing ones to prisma/schema.prisma.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startThrowawayPostgres } from "@/server/database/embedded/throwaway";
import { migrate, readMigrations } from "@/server/database/migrate";
import { createLog } from "@/server/log";
import { packageRoot } from "@/server/paths";
import { schemaDrift } from "@/server/testing/schema-drift";

const name = process.argv[2] ?? "";
if (!/^[a-z0-9_]+$/.test(name)) {
  console.error("Usage: npm run migration -- name_in_lower_case");
  process.exit(2);
}

const postgres = await startThrowawayPostgres(createLog("error"));
try {
  await migrate(postgres.url);
  const sql = await schemaDrift(postgres.url);
  if (sql) {
    const number = String(readMigrations().length + 1).padStart(4, "0");
    const folder = join(packageRoot, "prisma", "migrations", `${number}_${name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, "migration.sql"), sql);
    console.log(`Wrote ${folder}/migration.sql. Read it before you commit it.`);
  } else {
    console.log("The migrations already match the schema.");
  }
} finally {
  await postgres.stop();
}
