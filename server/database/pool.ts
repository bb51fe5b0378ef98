import { Client, Pool, type PoolClient } from "pg";
import type { Logger } from "pino";
import { errorMessage, OperatorError } from "../operator-error";

const CONNECT_MILLISECONDS = 15_000;

// Prisma writes times without a zone, so a session in any other zone would shift every deadline.
const SESSION_SETUP = "SET TIME ZONE 'UTC'";

/** In milliseconds. A machine that loses its power or network closes nothing, so each side must give up by itself. */
const PATIENCE = {
  /** PostgreSQL's with a server that falls silent in a transaction, whose locks would otherwise stand for hours. */
  silentTransaction: 20_000,
  /** Ours with a borrowed connection. It is above the longest transaction that we allow. */
  loan: 70_000,
};

interface PoolOptions extends Partial<typeof PATIENCE> {
  /** More statements for each new connection. */
  readonly setup?: string;
}

/** A lost or stalled connection fails its own queries and is replaced; it never ends the process. */
export function createPool(url: string, size: number, log: Logger, options: PoolOptions = {}): Pool {
  const { silentTransaction, loan, setup = "" } = { ...PATIENCE, ...options };
  const pool = new Pool({
    connectionString: url,
    application_name: "powerset",
    max: size,
    connectionTimeoutMillis: CONNECT_MILLISECONDS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: (client) =>
      client.query(`${SESSION_SETUP}; SET idle_in_transaction_session_timeout = ${silentTransaction}; ${setup}`),
  });
  pool.on("error", (error) => log.warn({ reason: error.message }, "Lost a database connection"));
  // The pool listens only to idle clients. The holder of any other hears of the loss from its next query.
  pool.on("connect", (client) => client.on("error", () => {}));
  endOverdueLoans(pool, loan, log);
  return pool;
}

/** The driver's own `query_timeout` would hand the connection on with its transaction still open. */
function endOverdueLoans(pool: Pool, milliseconds: number, log: Logger): void {
  const timers = new WeakMap<PoolClient, NodeJS.Timeout>();
  function end(client: PoolClient): void {
    log.warn("Gave up on a database connection that did not answer");
    void client.end();
  }
  pool.on("acquire", (client) => timers.set(client, setTimeout(end, milliseconds, client).unref()));
  pool.on("release", (_, client) => clearTimeout(timers.get(client)));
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
