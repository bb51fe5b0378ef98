import { existsSync } from "node:fs";
import { restoreBackup } from "../database/backup/restore";
import { withIdleStorage } from "../database/storage";
import { OperatorError } from "../operator-error";
import { type Flags, readStorage } from "../settings";

export async function restore(file: string, flags: Flags): Promise<void> {
  if (!existsSync(file)) throw new OperatorError(`There is no file ${file}.`);
  const rows = await withIdleStorage(readStorage(flags), (url) => restoreBackup(url, file));
  console.log(flags.json ? JSON.stringify({ file, rows }) : `Restored ${rows} rows from ${file}.`);
}
