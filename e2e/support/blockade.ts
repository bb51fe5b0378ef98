import { expect } from "@playwright/test";
import { Client } from "pg";
import { withConnection } from "@/server/database/pool";
import type { TestServer } from "./server";

const OTHERS = "FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()";

/** Locks that stop an edit inside its commit, and a submission half way through its transaction. */
export class Blockade {
  private constructor(
    private readonly server: TestServer,
    private readonly client: Client,
  ) {}

  static async raise(server: TestServer): Promise<Blockade> {
    const client = new Client(server.databaseUrl).on("error", () => {});
    await client.connect();
    await client.query(`BEGIN; LOCK TABLE "EditBatch", "Credit" IN SHARE MODE`);
    return new Blockade(server, client);
  }

  async expectBothStopped(): Promise<void> {
    const waiting = `SELECT DISTINCT relation::regclass::text AS name FROM pg_locks
      WHERE NOT granted AND relation IS NOT NULL ORDER BY 1`;
    await expect
      .poll(async () => (await this.client.query(waiting)).rows)
      .toEqual([{ name: '"Credit"' }, { name: '"EditBatch"' }]);
  }

  async lift(): Promise<void> {
    await this.client.end();
  }

  /**
   * Takes PostgreSQL away until the function that this returns is called. Powerset would start a dead one again at
   * once, so it is first held in a shutdown that waits for this connection, and only then crashed.
   */
  async takeDatabaseDown(): Promise<() => void> {
    const { postgresPid, databaseUrl } = this.server;
    process.kill(postgresPid, "SIGTERM");
    await expect(() => expect(withConnection(databaseUrl, async () => {})).rejects.toThrow("shutting down")).toPass();
    await expect(async () => {
      await this.client.query("SELECT pg_stat_clear_snapshot()");
      expect((await this.client.query(`SELECT pg_terminate_backend(pid) ${OTHERS}`)).rows).toEqual([]);
    }).toPass();
    return () => void process.kill(postgresPid, "SIGQUIT");
  }
}
