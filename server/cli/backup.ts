import { statSync } from "node:fs";
import { join } from "node:path";
import { writeBackup } from "../database/backup/write";
import { withStorage } from "../database/storage";
import { OperatorError } from "../operator-error";
import { type Flags, readStorage } from "../settings";

export interface BackupFlags extends Flags {
  readonly force?: boolean;
}

/** `destination` is a file, or a folder in which to make one named for the time. */
export async function backup(destination: string, flags: BackupFlags): Promise<void> {
  const existing = statSync(destination, { throwIfNoEntry: false });
  if (existing && !existing.isDirectory() && !existing.isFile()) {
    throw new OperatorError(`${destination} is neither a file nor a folder.`);
  }
  if (existing?.isFile() && existing.size > 0 && !flags.force) {
    throw new OperatorError(`${destination} already exists. Choose another name, or add --force to replace it.`);
  }
  const time = new Date().toISOString().replace(/:|\.\d+/g, "");
  const file = existing?.isDirectory() ? join(destination, `powerset-${time}.backup.gz`) : destination;
  const rows = await withStorage(readStorage(flags), (url) => writeBackup(url, file));
  console.log(flags.json ? JSON.stringify({ file, rows }) : `Backed up ${rows} rows to ${file}.`);
}
