import { Client, Pool } from "pg";
import type { Logger } from "pino";
import { errorMessage, OperatorError } from "../operator-error";

const CONNECT_MILLISECONDS = 15_000;

// Prisma writes times without a zone, so a session in any other zone would shift every deadline.
const SESSION_SETUP = "SET TIME ZONE 'UTC'";

/** A lost connection fails its own queries and is replaced; it never ends the process. */
export function createPool(url: string, size: number, log: Logger): Pool {
  const pool = new Pool({
    connectionString: url,
    application_name: "powerset",
    max: size,
    connectionTimeoutMillis: CONNECT_MILLISECONDS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    onConnect: (client) => client.query(SESSION_SETUP),
  });
  pool.on("error", (error) => log.warn({ reason: error.message }, "Lost a database connection"));
  // The pool listens only to idle clients. The holder of any other hears of the loss from its next query.
  pool.on("connect", (client) => client.on("error", () => {}));
  return pool;
}

/** Runs `work` on a connection of its own. Closing it rolls back whatever was not committed, and frees its locks. */
export async function withConnection<Result>(url: string, work: (client: Client) => Promise<Result>): Promise<Result> {
  let client: Client;
  try {
    client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MILLISECONDS });
    await client.on("error", () => {}).connect();
  } catch (error) {
    throw new OperatorError(`Cannot connect to PostgreSQL (check DATABASE_URL, if it is set): ${errorMessage(error)}`);
  }
  try {
    await client.query(SESSION_SETUP);
    return await work(client);
  } finally {
    await client.end();
  }
}
