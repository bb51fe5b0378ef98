import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, inject } from "vitest";
import { createDatabase } from "../database/client";
import { migrate } from "../database/migrate";
import { createPool, withConnection } from "../database/pool";
import { createLog } from "../log";
import { type Grader, type LiveHub, runtime, type Settings, setRuntime } from "../runtime";

const NOBODY_ONLINE: LiveHub = {
  announce() {},
  recheckUsers() {},
  recheckDiagram() {},
  usersOnline: async () => new Map(),
  close: async () => {},
};

const NO_GRADER: Grader = {
  wake() {},
  run: () => Promise.reject(new Error("Start a grader: setRuntime({ ...runtime(), grader: startGrader() })")),
  close: async () => {},
};

/** The address of a new database, without any tables, on the test run's PostgreSQL. */
export async function createEmptyDatabase(): Promise<string> {
  const response = await fetch(inject("postgresBroker"));
  const answer = await response.text();
  if (!response.ok) throw new Error(answer);
  const url = new URL(answer);
  const name = `test_${randomBytes(8).toString("hex")}`;
  await withConnection(answer, (client) => client.query(`CREATE DATABASE ${name}`));
  url.pathname = name;
  return url.href;
}

/**
 * Puts a migrated, empty database behind `runtime()` for the tests of this file. A test of the live hub or the grader
 * starts the real one and adds it with `setRuntime`.
 */
export function useTestRuntime(settings: Partial<Settings> = {}): void {
  beforeAll(async () => {
    const url = await createEmptyDatabase();
    await migrate(url);
    const log = createLog(process.env.POWERSET_LOG_LEVEL ?? "error");
    const pool = createPool(url, 10, log);
    const secret = randomBytes(32).toString("hex");
    setRuntime({
      settings: {
        secret,
        demo: false,
        publicUrl: null,
        trustProxy: false,
        redisUrl: null,
        campusSignIn: null,
        ...settings,
      },
      pool,
      database: createDatabase(pool),
      log,
      live: NOBODY_ONLINE,
      grader: NO_GRADER,
    });
  });
  afterAll(() => runtime().pool.end());
}
