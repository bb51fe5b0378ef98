import { expect, it, vi } from "vitest";
import { createLog } from "../log";
import { Relay } from "../testing/relay";
import { createEmptyDatabase } from "../testing/runtime";
import { createDatabase } from "./client";
import { migrate } from "./migrate";
import { createPool, withConnection } from "./pool";

it("stores the right instant in a database whose own time zone is not UTC", async () => {
  const url = await createEmptyDatabase();
  const name = new URL(url).pathname.slice(1);
  await withConnection(url, (client) => client.query(`ALTER DATABASE ${name} SET timezone = 'Asia/Kathmandu'`));
  await migrate(url);
  const pool = createPool(url, 2, createLog("silent"));
  const createdAt = new Date("2030-01-01T23:55:00Z");
  await createDatabase(pool).user.create({ data: { name: "Sample Student 1", createdAt } });
  expect((await pool.query('SELECT "createdAt" FROM "User"')).rows).toEqual([{ createdAt }]);
  await pool.end();
});

it("outlives the loss of idle and borrowed connections", async () => {
  const url = await createEmptyDatabase();
  const pool = createPool(url, 2, createLog("silent"));
  const [borrowed, idle] = await Promise.all([pool.connect(), pool.connect()]);
  idle.release();
  const ended = [borrowed, idle].map((client) => new Promise((done) => client.once("end", done)));
  await withConnection(url, (client) =>
    client.query(
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()",
    ),
  );
  await Promise.all(ended);
  await expect(borrowed.query("SELECT 1")).rejects.toThrow();
  borrowed.release();
  expect((await pool.query("SELECT 1 AS one")).rows).toEqual([{ one: 1 }]);
  await pool.end();
});

it("frees the locks of a server that falls silent in a transaction", async () => {
  const url = await createEmptyDatabase();
  const pool = createPool(url, 2, createLog("silent"), { silentTransaction: 100 });
  const silent = await pool.connect();
  await silent.query("BEGIN; SELECT pg_advisory_xact_lock(1)");
  await pool.query("SELECT pg_advisory_xact_lock(1)");
  await expect(silent.query("COMMIT")).rejects.toThrow();
  silent.release();
  await pool.end();
});

it("gives up on a connection that stalls in a transaction, and commits none of it", async () => {
  const url = new URL(await createEmptyDatabase());
  await migrate(url.href);
  const relay = await Relay.start(Number(url.port));
  const direct = createPool(url.href, 1, createLog("silent"));
  url.port = String(relay.port);
  const pool = createPool(url.href, 1, createLog("silent"), { loan: 500 });
  const stalled = createDatabase(pool).$transaction(async (queries) => {
    await queries.user.create({ data: { name: "Sample Student 1" } });
    relay.stall();
  });
  await expect(stalled).rejects.toThrow();
  await vi.waitFor(() => pool.query("SELECT 1"), { timeout: 30_000 });
  expect(await createDatabase(direct).user.count()).toBe(0);
  relay.close();
  await Promise.all([pool.end(), direct.end()]);
});
