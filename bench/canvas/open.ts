import { connectTransport } from "@/components/live/socket-transport";
import { Seed } from "@/e2e/support/seed";
import type { TestServer } from "@/e2e/support/server";
import { applyBatch } from "@/lib/diagram/apply.ts";
import type { Edit } from "@/lib/diagram/edits.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { createMemoryOutbox } from "@/lib/live/outbox.ts";
import { SyncClient } from "@/lib/live/sync-client.ts";
import type { User } from "@/server/database/generated/client";
import { toJson } from "@/server/database/json";
import { SNAPSHOT_AFTER } from "@/server/live/room";

const STATES = 100;
const LOGGED_EDITS = 50_000;
/** The longest that the log can run past its snapshot, as after a crash. A room that unloads leaves none. */
const WORST_TAIL = SNAPSHOT_AFTER.batches - 1;
const ROUNDS = 9;
const WARM_UPS = 5;

export function sample(): Diagram {
  const ids = Array.from({ length: STATES }, (_, at) => `s${at}`);
  return {
    ...EMPTY_DIAGRAM,
    states: ids.map((id, at) => ({ id, name: `q${at}`, x: (at % 10) * 150, y: Math.floor(at / 10) * 150 })),
    transitions: ids.flatMap((from, at) =>
      [1, 10, 11].map((step) => ({ from, read: "a", to: ids[(at + step) % STATES] })),
    ),
  };
}

/** The batch numbered `seq`, as the SQL below writes it. */
function editAt(seq: number): Edit[] {
  return [{ kind: "move-state", id: `s${seq % STATES}`, x: seq % 1_500, y: seq % 1_499 }];
}

/** Milliseconds from asking, on an open socket, to having the diagram. */
async function timeOpening(server: TestServer, user: User, diagramId: string, expectedSeq: number): Promise<number> {
  const { name, value } = await new Seed(server).cookie(user);
  const transport = connectTransport(server.url, { extraHeaders: { cookie: `${name}=${value}` } });
  await new Promise<void>((resolve) => transport.socket.once("connect", resolve));
  const started = performance.now();
  const client = new SyncClient({ transport, outbox: createMemoryOutbox(), diagramId, userId: user.id });
  await new Promise<void>((resolve) => {
    client.status.subscribe(() => (client.status.get().isLoaded || client.status.get().denial) && resolve());
  });
  const elapsed = performance.now() - started;
  client.close();
  transport.socket.disconnect();
  if (client.confirmed.seq !== expectedSeq)
    throw new Error(`Opened version ${client.confirmed.seq}, not ${expectedSeq}.`);
  return elapsed;
}

function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];
}

export interface OpeningTimes {
  /** Medians, in milliseconds. */
  readonly fresh: number;
  readonly logged: number;
  readonly ratio: number;
}

/** Opens a new diagram and one with 50,000 logged edits in turn, each time from the database and not from memory. */
export async function measureOpening(server: TestServer): Promise<OpeningTimes> {
  const { database, pool } = server;
  const user = await new Seed(server).user("Sample Student 1");
  const snapshotSeq = LOGGED_EDITS - WORST_TAIL;
  const snapshot = toJson(applyBatch(sample(), Array.from({ length: snapshotSeq }, (_, at) => editAt(at + 1)).flat()));
  const create = async (head: number): Promise<string> => {
    const data = { ownerId: user.id, snapshot, head, snapshotSeq: head && snapshotSeq };
    return (await database.diagram.create({ data })).id;
  };
  // A diagram that has been opened is in the server's memory, so each round has its own.
  const loggedIds = await Promise.all(Array.from({ length: ROUNDS }, () => create(LOGGED_EDITS)));
  await pool.query(
    `INSERT INTO "EditBatch" ("diagramId", seq, "batchId", "authorId", edits)
     SELECT id, seq, 'batch-' || seq, $2,
       jsonb_build_array(jsonb_build_object('kind', 'move-state', 'id', 's' || seq % $4, 'x', seq % 1500, 'y', seq % 1499))
     FROM unnest($1::text[]) id, generate_series(1, $3::int) seq`,
    [loggedIds, user.id, LOGGED_EDITS, STATES],
  );
  await pool.query(`ANALYZE "EditBatch"`);
  for (let round = 0; round < WARM_UPS; round++) await timeOpening(server, user, await create(0), 0);

  const times = { fresh: [] as number[], logged: [] as number[] };
  for (const id of loggedIds) {
    times.fresh.push(await timeOpening(server, user, await create(0), 0));
    times.logged.push(await timeOpening(server, user, id, LOGGED_EDITS));
  }
  const [fresh, logged] = [median(times.fresh), median(times.logged)];
  return { fresh, logged, ratio: logged / fresh };
}
