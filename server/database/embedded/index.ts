import type { ChildProcess } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import type { Logger } from "pino";
import { freePort } from "../../free-port";
import { OperatorError } from "../../operator-error";
import { accountFor } from "./account";
import { findBinaries } from "./binaries";
import { checkCluster, clusterIn, createCluster, databaseUrl, hasCluster, prepareFolder } from "./data-folder";
import { lockFolder } from "./folder-lock";
import { startPostmaster, stopPostmaster } from "./postmaster";

const RETRY_MILLISECONDS = 500;
const START_ATTEMPTS = 4;

export interface Postgres {
  readonly url: string;
  stop(): Promise<void>;
}

export class FolderInUse extends OperatorError {
  constructor(folder: string) {
    super(`Powerset is already running on the data in ${folder}. Stop it first, or choose another folder with --data.`);
  }
}

/** Runs a private PostgreSQL on the data folder, and starts it again whenever it dies. */
export async function startEmbeddedPostgres(dataFolder: string, log: Logger): Promise<Postgres> {
  const account = accountFor(clusterIn(dataFolder));
  const folder = prepareFolder(dataFolder, account);
  const unlock = await lockFolder(folder);
  if (!unlock) throw new FolderInUse(folder);

  let binaries: string;
  let port: number;
  let stopping = false;
  let reviving: Promise<void> = Promise.resolve();

  function watch(child: ChildProcess): void {
    child.once("exit", (code, signal) => {
      if (stopping) return;
      log.error({ code, signal }, "PostgreSQL stopped; starting it again");
      reviving = revive();
    });
  }

  async function revive(): Promise<void> {
    while (!stopping) {
      try {
        watch(await startPostmaster(folder, binaries, account, port));
        log.info("PostgreSQL is running again");
        return;
      } catch (error) {
        log.error({ err: error }, "PostgreSQL did not start; trying again");
        await delay(RETRY_MILLISECONDS);
      }
    }
  }

  // Another program may take the port first, and a killed PostgreSQL's children need a moment to notice.
  async function start(attemptsLeft: number): Promise<number> {
    const chosen = await freePort();
    try {
      watch(await startPostmaster(folder, binaries, account, chosen));
      return chosen;
    } catch (error) {
      if (attemptsLeft === 1) throw error;
      await delay(RETRY_MILLISECONDS);
      return start(attemptsLeft - 1);
    }
  }

  try {
    binaries = findBinaries(folder, account);
    if (!hasCluster(folder)) await createCluster(folder, binaries, account);
    checkCluster(folder, account);
    port = await start(START_ATTEMPTS);
  } catch (error) {
    unlock();
    throw error;
  }
  return {
    url: databaseUrl(folder, port),
    async stop() {
      stopping = true;
      await reviving;
      await stopPostmaster(folder);
      unlock();
    },
  };
}
