import { connectTransport, type SocketTransport } from "@/components/live/socket-transport";
import type { Input, Output, RequestName } from "@/lib/live/protocol.ts";

/** The socket of one browser tab. It does not reconnect, so that a lost connection shows. */
export async function openTab(origin: string, cookie: string): Promise<SocketTransport> {
  const tab = connectTransport(origin, { extraHeaders: { cookie }, transports: ["websocket"], reconnection: false });
  await new Promise<void>((resolve, reject) => tab.socket.once("connect", resolve).once("connect_error", reject));
  return tab;
}

/** A request that the run cannot go on without. */
export async function insist<Name extends RequestName>(
  tab: SocketTransport,
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  const reply = await tab.request(name, input);
  if (!reply.ok) throw new Error(`${name}: ${reply.error}`);
  return reply.value;
}
