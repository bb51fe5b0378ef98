import { realpathSync } from "node:fs";
import { createLog } from "../log";
import { OperatorError } from "../operator-error";
import type { Storage } from "../settings";
import { FolderInUse, startEmbeddedPostgres } from "./embedded";
import { databaseUrl, hasCluster } from "./embedded/data-folder";
import { runningPostmaster } from "./embedded/postmaster";

/** Runs `work` on the database, making the data folder if need be. Refuses a folder that a server is using. */
export async function withIdleStorage<Result>(
  storage: Storage,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  if (storage.databaseUrl) return work(storage.databaseUrl);
  const postgres = await startEmbeddedPostgres(storage.dataFolder, createLog("error"));
  const interrupt = (): Promise<never> => postgres.stop().then(() => process.exit(130));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, interrupt);
  try {
    return await work(postgres.url);
  } finally {
    await postgres.stop();
  }
}

/** Runs `work` on an existing database, whether or not its server is running. */
export async function withStorage<Result>(storage: Storage, work: (url: string) => Promise<Result>): Promise<Result> {
  if (!storage.databaseUrl && !hasCluster(storage.dataFolder)) {
    throw new OperatorError(
      `There is no Powerset data in ${storage.dataFolder} that this user can read. Give the server's --data folder or DATABASE_URL.`,
    );
  }
  try {
    return await withIdleStorage(storage, work);
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error;
    const folder = realpathSync(storage.dataFolder);
    const running = runningPostmaster(folder);
    if (!running?.ready) throw new OperatorError("The server is starting or stopping. Try again in a moment.");
    return work(databaseUrl(folder, running.port));
  }
}
