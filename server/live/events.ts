import { z } from "zod";
import { coordinateSchema, listOf, idSchema as partIdSchema, storableText } from "@/lib/diagram/schema.ts";
import { LIVE_LIMITS, type Output, type Reply, type RequestName } from "@/lib/live/protocol.ts";
import { loadWorkspace, type Viewer } from "../classroom/access";
import { readWorkStatus } from "../classroom/work/status";
import { submissionSchema, submit } from "../classroom/work/submit";
import { explainFailure, idSchema, parseInput } from "../entry/input";
import { clientAddress } from "../http/origin";
import { isRefusal } from "../refusal";
import { charge } from "./allowances";
import { readChat, storeMessage } from "./chat";
import type { Connection } from "./connection";
import { readLogPage, readOrigin } from "./log";
import { push } from "./push";
import type { Room } from "./room";

type Handler<Result> = (connection: Connection, input: unknown) => Promise<Result>;

/** For events that use what the socket has been granted. They wait for any recheck that is under way. */
function using<Schema extends z.ZodType, Result>(
  schema: Schema,
  handle: (connection: Connection, input: z.output<Schema>) => Result | Promise<Result>,
): Handler<Result> {
  return async (connection, input) => {
    const checked = parseInput(schema, input);
    if (connection.turns.isBusy) await connection.turns.settled();
    return handle(connection, checked);
  };
}

/** For events that change what the socket has been granted. They run in the order they were sent. */
function granting<Schema extends z.ZodType, Result>(
  schema: Schema,
  cost: number,
  handle: (connection: Connection, input: z.output<Schema>) => Result | Promise<Result>,
): Handler<NonNullable<Result> | null> {
  return async (connection, input) => {
    const checked = parseInput(schema, input);
    return connection.turns.take(async () => {
      if (connection.socket.disconnected) return null;
      if (cost > 0) await chargeReading(connection, cost);
      return (await handle(connection, checked)) ?? null;
    });
  };
}

async function senderOf(connection: Connection): Promise<Viewer> {
  return connection.user ?? connection.turns.take(() => connection.signedInUser());
}

async function chargeReading(connection: Connection, work: number): Promise<void> {
  const account = (await connection.identify())?.id ?? clientAddress(connection.socket.handshake.headers);
  await charge("reading", account, work);
}

function sendingCost(room: Room | undefined): number {
  return 1 + (room?.weight ?? 0) / 200;
}

function atMost<Item>(item: z.ZodType<Item>, limit: number, what: string) {
  return listOf(item, limit, `At most ${limit} ${what} can be sent at once.`);
}

const chosenId = z.string().regex(/^[\w-]{8,64}$/, "That is not a valid id.");
const seq = z.int32().min(0).max(2_000_000_000);
const point = { x: coordinateSchema, y: coordinateSchema };
const pending = atMost(chosenId, LIVE_LIMITS.pendingIds, "batch ids");
const topic = z.object({ topic: z.string().regex(/^(workspace|course|staff):[\w-]{1,64}$/, "That is not a topic.") });
const about = z.object({ diagramId: idSchema });
const aboutWork = z.object({ workspaceId: idSchema });

const batches = atMost(
  z.object({ id: chosenId, edits: z.custom<unknown[]>(Array.isArray) }),
  LIVE_LIMITS.batchesInPush,
  "batches",
).refine((list) => new Set(list.map(({ id }) => id)).size === list.length, "A batch is listed twice.");

const activity = z.object({
  cursor: z.object(point).nullable(),
  selection: atMost(partIdSchema, LIVE_LIMITS.selection, "selected things"),
  dragging: atMost(z.object({ id: partIdSchema, ...point }), LIVE_LIMITS.selection, "dragged things"),
  view: z.object({ ...point, zoom: z.number().positive().max(100) }).nullable(),
});

const chatText = storableText
  .trim()
  .min(1, "Write a message first.")
  .max(LIVE_LIMITS.chatLength, `A message can have at most ${LIVE_LIMITS.chatLength} characters.`);

/** Every event that a socket may send. */
export const SOCKET_EVENTS: { readonly [Name in RequestName]: Handler<Output<Name> | null> } = {
  open: granting(
    about.extend({ userId: idSchema.nullable(), shareToken: chosenId.optional(), pending }),
    1,
    async (connection, input) => {
      await chargeReading(connection, sendingCost(connection.board.rooms.find(input.diagramId)));
      return connection.open(input);
    },
  ),
  close: granting(about, 0, async (connection, { diagramId }) => void connection.close(diagramId)),
  push: using(about.extend({ batches }), (connection, input) => push(connection, input.diagramId, input.batches)),
  "catch-up": using(about.extend({ seq, pending }), async (connection, input) => {
    const { room } = connection.seat(input.diagramId);
    if (input.seq >= room.seq && input.pending.length === 0) return null;
    await chargeReading(connection, sendingCost(room));
    return room.version(input.pending);
  }),
  activity: using(about.extend({ activity }), async (connection, { diagramId, activity }) => {
    const { user } = connection.editorSeat(diagramId);
    const { board, socket } = connection;
    await charge("activity", user.id, 1 + (activity.selection.length + activity.dragging.length) / 200);
    board.cursorPace.noteMove(connection);
    if (board.shownAttendees(diagramId).some(({ id }) => id === socket.id)) {
      board.spread({ kind: "activity", notice: { diagramId, peerId: socket.id, activity } });
    }
    return null;
  }),
  history: using(about.extend({ after: seq }), async (connection, { diagramId, after }) => {
    const { room } = connection.editorSeat(diagramId);
    await chargeReading(connection, 10 + sendingCost(room));
    const origin = after === 0 ? await readOrigin(diagramId) : null;
    return { origin, head: room.seq, entries: await readLogPage(diagramId, after) };
  }),
  "read-chat": using(about, async (connection, { diagramId }) => {
    const { access } = connection.editorSeat(diagramId);
    await chargeReading(connection, 5);
    return readChat(access);
  }),
  say: using(about.extend({ id: chosenId, text: chatText }), async (connection, { diagramId, id, text }) => {
    const { access, user } = connection.editorSeat(diagramId);
    await charge("chat", user.id);
    const message = await storeMessage(access, user, id, text);
    connection.board.spread({ kind: "chat", notice: { diagramId, message } });
    return message;
  }),
  watch: granting(topic, 2, async (connection, input) => void (await connection.watch(input.topic))),
  unwatch: granting(topic, 0, async (connection, input) => void connection.unwatch(input.topic)),
  "work-status": using(aboutWork, async (connection, { workspaceId }) => {
    const user = await senderOf(connection);
    await charge("reading", user.id, 2);
    return readWorkStatus(await loadWorkspace(user, workspaceId));
  }),
  submit: async (connection, input) => {
    // The deadline is judged by this, before any wait.
    const arrivedAt = new Date();
    const { workspaceId } = parseInput(aboutWork, input);
    await connection.turns.settled();
    const user = await senderOf(connection);
    return submit(await loadWorkspace(user, workspaceId), parseInput(submissionSchema, input), arrivedAt);
  },
  follow: granting(
    z.object({ courseId: idSchema, diagramIds: atMost(idSchema, LIVE_LIMITS.wallDiagrams, "diagrams") }),
    30,
    async (connection, input) => void (await connection.follow(input)),
  ),
  unfollow: granting(z.object({}), 0, async (connection) => void connection.unfollow()),
};

export async function answer(connection: Connection, name: RequestName, input: unknown): Promise<Reply<unknown>> {
  try {
    return { ok: true, value: await SOCKET_EVENTS[name](connection, input) };
  } catch (error) {
    return { ok: false, kind: isRefusal(error) ? error.kind : "unavailable", error: explainFailure(error).message };
  }
}
