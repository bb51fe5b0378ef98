import { onSignOut } from "@/components/account/sign-out-news";
import { type Input, isPassing } from "@/lib/live/protocol.ts";
import type { Transport } from "@/lib/live/transport.ts";
import { connectTransport, type SocketTransport } from "./socket-transport";

/** Long enough to get from one page to the next on the same connection. */
const LINGER_MILLISECONDS = 5_000;
const RETRY_MILLISECONDS = 3_000;
const RENEW_MILLISECONDS = 5_000;

let shared: SocketTransport | null = null;
let stopListening: (() => void) | null = null;
let users = 0;
let linger: ReturnType<typeof setTimeout> | undefined;
let renewedAt = 0;

/** The tab's one socket, open for as long as anything holds it. */
export function holdSocket(): { transport: Transport; release: () => void } {
  shared ??= connectTransport(location.origin);
  stopListening ??= onSignOut(() => renewSocket({ atOnce: true }));
  users++;
  clearTimeout(linger);
  function release(): void {
    if (--users > 0) return;
    linger = setTimeout(() => {
      shared?.socket.disconnect();
      shared = null;
      stopListening?.();
      stopListening = null;
    }, LINGER_MILLISECONDS);
  }
  return { transport: shared, release };
}

export function isSocketConnected(): boolean {
  return navigator.onLine && shared?.connected.get() === true;
}

/** A socket shows its cookies only as it connects, so one that predates a sign-in has to connect again. */
export function renewSocket({ atOnce = false } = {}): void {
  if (!atOnce && Date.now() - renewedAt < RENEW_MILLISECONDS) return;
  renewedAt = Date.now();
  shared?.socket.disconnect().connect();
}

/** Makes a standing request on this connection and on each later one, until the function that it returns is called. */
export function keepAsking<Name extends "watch" | "follow">(
  transport: Transport,
  name: Name,
  input: Input<Name>,
  onAnswer: (refusal: string | null) => void,
): () => void {
  let round = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;
  function cancel(): void {
    round++;
    clearTimeout(retry);
  }
  async function ask(): Promise<void> {
    cancel();
    const asked = round;
    if (!transport.connected.get()) return;
    const reply = await transport.request(name, input);
    if (asked !== round) return;
    if (!reply.ok && isPassing(reply)) retry = setTimeout(ask, RETRY_MILLISECONDS * (1 + Math.random()));
    else onAnswer(reply.ok ? null : reply.error);
  }
  const unsubscribe = transport.connected.subscribe(ask);
  void ask();
  return () => {
    cancel();
    unsubscribe();
  };
}
