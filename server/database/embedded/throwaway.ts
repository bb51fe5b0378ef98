import { lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Logger } from "pino";
import { accountFor, closedFolder } from "./account";
import { hasCluster } from "./data-folder";
import { lockFolder } from "./folder-lock";
import { type Postgres, startEmbeddedPostgres } from "./index";
import { stopPostmaster } from "./postmaster";

const PREFIX = "powerset-throwaway-";

/** A new temporary folder that PostgreSQL can reach, even when root's TMPDIR is private. */
export function temporaryFolder(prefix: string): string {
  return mkdtempSync(join(temporaryRoot(), prefix));
}

export async function discardDataFolder(folder: string): Promise<void> {
  await stopPostmaster(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** A PostgreSQL whose data goes when it stops. */
export async function startThrowawayPostgres(log: Logger): Promise<Postgres> {
  await discardAbandoned();
  const folder = temporaryFolder(PREFIX);
  const postgres = await startEmbeddedPostgres(folder, log);
  return {
    url: postgres.url,
    async stop() {
      await postgres.stop();
      await discardDataFolder(folder);
    },
  };
}

function temporaryRoot(): string {
  const root = realpathSync(tmpdir());
  return closedFolder(root, accountFor("")) ? realpathSync("/tmp") : root;
}

/** Clears away what killed runs of this user left behind. */
async function discardAbandoned(): Promise<void> {
  const root = temporaryRoot();
  for (const name of readdirSync(root).filter((entry) => entry.startsWith(PREFIX))) {
    const folder = join(root, name);
    const stats = lstatSync(folder, { throwIfNoEntry: false });
    if (!stats?.isDirectory() || stats.uid !== process.getuid?.() || !hasCluster(folder)) continue;
    const unlock = await lockFolder(folder).catch(() => null);
    if (unlock) await discardDataFolder(folder).finally(unlock);
  }
}
