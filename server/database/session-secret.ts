import { randomBytes } from "node:crypto";
import { beginMigrating } from "./migrate";
import { withConnection } from "./pool";

/** Made once and kept in the database, so that all servers agree on it. Backups leave it out. */
export function sessionSecret(url: string): Promise<string> {
  return withConnection(url, async (client) => {
    await beginMigrating(client);
    await client.query("CREATE TABLE IF NOT EXISTS _secrets (name text PRIMARY KEY, value text NOT NULL)");
    await client.query("INSERT INTO _secrets VALUES ('session', $1) ON CONFLICT DO NOTHING", [
      randomBytes(32).toString("hex"),
    ]);
    const { rows } = await client.query<{ value: string }>("SELECT value FROM _secrets WHERE name = 'session'");
    await client.query("COMMIT");
    return rows[0].value;
  });
}
