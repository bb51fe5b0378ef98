import { expect, it } from "vitest";
import { createLog } from "../log";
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
