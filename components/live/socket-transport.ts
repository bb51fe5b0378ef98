import { io, type ManagerOptions, type Socket } from "socket.io-client";
import { createCell } from "@/lib/diagram/observable.ts";
import { type Failure, PING_MILLISECONDS } from "@/lib/live/protocol.ts";
import type { Transport } from "@/lib/live/transport.ts";

/** Twice the time between the server's pings, so that a line which is quiet for this long is dead, not just slow. */
const ANSWER_MILLISECONDS = 2 * PING_MILLISECONDS;
const BULKY_MILLISECONDS = 1_000;
const UNREACHABLE: Failure = { ok: false, kind: "unavailable", error: "The server could not be reached." };

export interface SocketTransport extends Transport {
  readonly socket: Socket;
}

/** Also runs under Node, for tests and benchmarks: give the address, and a cookie in `extraHeaders`. */
export function connectTransport(origin: string, options: Partial<ManagerOptions> = {}): SocketTransport {
  const socket = io(origin, {
    forceNew: true,
    // Polling is for networks that block WebSockets.
    transports: ["websocket", "polling"],
    tryAllTransports: true,
    timeout: ANSWER_MILLISECONDS,
    reconnectionDelay: 500,
    reconnectionDelayMax: 4_000,
    ...options,
  });
  // Some proxies swallow a WebSocket without refusing it. Polling goes first next time, and upgrades where it can.
  socket.on("connect_error", ({ message }) => message === "timeout" && socket.io.opts.transports?.reverse());
  const connected = createCell(false);
  socket.on("connect", () => connected.set(true));
  socket.on("disconnect", () => {
    // What was meant for the old connection must not turn up on the next.
    socket.sendBuffer = [];
    connected.set(false);
  });

  let packetsHeard = 0;
  let bulkyOut = 0;
  socket.io.on("packet", () => packetsHeard++).on("ping", () => packetsHeard++);

  return {
    socket,
    connected,
    request: async (name, input, extraWait = 0) => {
      if (!socket.connected) return UNREACHABLE;
      const { id } = socket;
      const heardBefore = packetsHeard;
      const ownBulk = extraWait > BULKY_MILLISECONDS ? 1 : 0;
      bulkyOut += ownBulk;
      try {
        return await socket.timeout(ANSWER_MILLISECONDS + extraWait).emitWithAck(name as string, input);
      } catch {
        // A change of network closes nothing. But another request, if it is bulky, may be what fills the line.
        const isStalled = socket.connected && socket.id === id && packetsHeard === heardBefore && bulkyOut === ownBulk;
        if (isStalled) socket.disconnect().connect();
        return UNREACHABLE;
      } finally {
        bulkyOut -= ownBulk;
      }
    },
    send: (name, input) => {
      if (socket.connected) socket.emit(name as string, input);
    },
    on: (name, listener) => {
      socket.on(name as string, listener);
      return () => void socket.off(name as string, listener);
    },
  };
}
