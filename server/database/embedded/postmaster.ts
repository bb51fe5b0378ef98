import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, fstatSync, openSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { OperatorError } from "../../operator-error";
import type { Account } from "./account";
import { clusterIn, postgresEnvironment } from "./data-folder";

const POLL_MILLISECONDS = 25;
const LARGEST_LOG_BYTES = 10 * 1024 * 1024;

/** PostgreSQL's main process, as its own postmaster.pid describes it. */
export interface Postmaster {
  readonly pid: number;
  readonly port: number;
  readonly ready: boolean;
}

const pidFileIn = (folder: string): string => join(clusterIn(folder), "postmaster.pid");

/** The PostgreSQL that is running on this data folder, if any is. */
export function runningPostmaster(folder: string): Postmaster | null {
  try {
    const lines = readFileSync(pidFileIn(folder), "utf8").split("\n");
    const pid = Number(lines[0]);
    // A copied folder has its original's file, and after a reboot the id may be any other process's.
    if (!(pid > 0) || !commandOf(pid).includes(`-D ${clusterIn(folder)} `)) return null;
    return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
  } catch {
    return null;
  }
}

/** Stops the folder's PostgreSQL, whoever started it: it outlives a server that is killed. */
export async function stopPostmaster(folder: string): Promise<void> {
  const running = runningPostmaster(folder);
  // SIGINT is a fast shutdown: open transactions roll back and everything committed is written out.
  if (running) process.kill(running.pid, "SIGINT");
  while (runningPostmaster(folder)) await delay(POLL_MILLISECONDS);
}

/** Starts PostgreSQL and waits until it takes connections, however long its crash recovery needs. */
export async function startPostmaster(
  folder: string,
  binaries: string,
  account: Account,
  port: number,
): Promise<ChildProcess> {
  await stopPostmaster(folder);
  // PostgreSQL would take an unreaped process for a live one. Its shared memory still guards against real survivors.
  rmSync(pidFileIn(folder), { force: true });

  const logFile = join(folder, "postgres.log");
  if (existsSync(logFile) && statSync(logFile).size > LARGEST_LOG_BYTES) renameSync(logFile, `${logFile}.old`);
  const log = openSync(logFile, "a", 0o600);
  const logStart = fstatSync(log).size;
  const settings = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    // Details and statements would put people's data in the log.
    "log_error_verbosity=terse",
    "log_min_error_statement=panic",
    "log_checkpoints=off",
    // Containers give /dev/shm 64 MB, which parallel queries overrun.
    "max_parallel_workers_per_gather=0",
  ];
  const options = ["-D", clusterIn(folder), ...settings.flatMap((setting) => ["-c", setting])];
  // Detached, so that Ctrl-C reaches only us, and the database stays up until the last edit is stored.
  const child = spawn(join(binaries, "postgres"), options, {
    ...account,
    cwd: folder,
    env: postgresEnvironment(),
    detached: true,
    stdio: ["ignore", log, log],
  });
  closeSync(log);
  await once(child, "spawn");
  while (!runningPostmaster(folder)?.ready) {
    if (child.exitCode !== null || child.signalCode !== null) {
      throw new OperatorError(
        `PostgreSQL did not start:\n${readFileSync(logFile).subarray(logStart).toString().trim()}`,
      );
    }
    await delay(POLL_MILLISECONDS);
  }
  return child;
}

function commandOf(pid: number): string {
  if (process.platform === "linux") return readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
  return spawnSync("ps", ["-ww", "-o", "args=", "-p", String(pid)], { encoding: "utf8" }).stdout;
}
