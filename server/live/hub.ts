import type { Server as HttpServer } from "node:http";
import { Server, type Socket } from "socket.io";
import { PING_MILLISECONDS, type RequestName } from "@/lib/live/protocol.ts";
import { isSameOrigin, settleForwardedHeaders } from "../http/origin";
import { type LiveHub, runtime } from "../runtime";
import { Connection } from "./connection";
import { CURSOR_REVIEW_MILLISECONDS } from "./cursor-pace";
import { answer, SOCKET_EVENTS } from "./events";
import { repeat } from "./pace";
import { Switchboard } from "./switchboard";
import { LARGEST_MESSAGE, TRAFFIC_WINDOW_MILLISECONDS, Traffic } from "./traffic";

const TIMING = {
  /** Between looks at the database for commits that no message told of. Empty rooms unload on the same beat. */
  sweep: 3_000,
  /** How long a socket's access is trusted without a word that it changed. */
  trust: 300_000,
  trustWithoutRedis: 15_000,
};

const ROLL_CALL_MILLISECONDS = 5_000;
const RECHECKS_PER_SECOND = 25;

export interface RunningHub extends LiveHub {
  counts(): { sockets: number; rooms: number };
}

export async function startLiveHub(httpServer: HttpServer, timing: Partial<typeof TIMING> = {}): Promise<RunningHub> {
  const { sweep, trust, trustWithoutRedis } = { ...TIMING, ...timing };
  let isClosing = false;
  const io = new Server(httpServer, {
    serveClient: false,
    destroyUpgrade: false,
    maxHttpBufferSize: LARGEST_MESSAGE,
    pingInterval: PING_MILLISECONDS,
    pingTimeout: 40_000,
    connectTimeout: 20_000,
    allowRequest: (request, decide) => {
      settleForwardedHeaders(request);
      decide(null, !isClosing && isSameOrigin(request.headers));
    },
  });
  const board = new Switchboard(io);
  const traffic = new Traffic();
  const submitting = new Set<Promise<void>>();

  io.on("connection", (socket) => {
    const connection = new Connection(socket, board);
    board.connections.add(connection);
    traffic.meter(connection);
    serve(socket, connection, () => isClosing, submitting);
    socket.on("disconnect", () => {
      board.connections.delete(connection);
      void connection.turns.take(async () => connection.releaseAll());
    });
  });

  async function recheckOverdue(): Promise<void> {
    const dueBefore = Date.now() - (board.bus.isDown ? trustWithoutRedis : trust);
    const overdue = [...board.connections].filter(({ checkedAt }) => checkedAt < dueBefore);
    overdue.sort((left, right) => left.checkedAt - right.checkedAt);
    for (const connection of overdue.slice(0, RECHECKS_PER_SECOND)) await connection.recheck();
  }

  function callRoll(): void {
    board.bus.publish({ kind: "roll", roll: board.attendance.roll(), isWhole: true });
    board.bus.forgetSilentServers();
  }

  const report = (error: unknown): void => runtime().log.warn({ reason: String(error) }, "Live upkeep will try again");
  const upkeep = [
    repeat(sweep, () => board.rooms.sweep(), report),
    repeat(1_000, recheckOverdue, report),
    repeat(CURSOR_REVIEW_MILLISECONDS, () => board.cursorPace.review(), report),
    repeat(ROLL_CALL_MILLISECONDS, callRoll, report),
    repeat(TRAFFIC_WINDOW_MILLISECONDS, () => traffic.reset(), report),
  ];

  return {
    announce: (topic) => board.spread({ kind: "announce", topic }),
    recheckUsers: (userIds) => board.spread({ kind: "recheck", userIds, diagramId: null }),
    recheckDiagram: (diagramId) => board.spread({ kind: "recheck", userIds: [], diagramId }),
    usersOnline: async (ids) =>
      new Map(ids.map((id) => [id, board.attendance.peopleIn(id).map(({ userId }) => userId)])),
    counts: () => ({ sockets: board.connections.size, rooms: board.rooms.size }),
    async close() {
      if (isClosing) return;
      isClosing = true;
      for (const stop of upkeep) stop();
      // A submission that has arrived keeps its time, which a resend would not.
      await Promise.all([board.rooms.close(), ...submitting]);
      // Closing the transports, not the sockets, is what makes browsers come back by themselves.
      io.engine.close();
      await board.bus.close();
    },
  };
}

function serve(socket: Socket, connection: Connection, isClosing: () => boolean, submitting: Set<Promise<void>>): void {
  for (const name of Object.keys(SOCKET_EVENTS) as RequestName[]) {
    socket.on(name, (...parameters: unknown[]) => {
      if (isClosing()) return;
      const answered = answer(connection, name, parameters[0]).then((reply) => {
        submitting.delete(answered);
        const acknowledge = parameters.at(-1);
        if (typeof acknowledge === "function") acknowledge(reply);
      });
      if (name === "submit") submitting.add(answered);
    });
  }
}
