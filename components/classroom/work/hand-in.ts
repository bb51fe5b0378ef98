import { holdSocket } from "@/components/live/tab-socket";
import { type Reply, requestJson } from "@/components/ui/request-json";
import type { SubmitResult } from "@/lib/coursework/work-status.ts";
import type { Input } from "@/lib/live/protocol.ts";

type Press = Input<"submit">;

/** A line that has stalled must not cost a student the deadline. */
const SOCKET_PATIENCE_MS = 1_500;
/** A larger answer would hold up the edits behind it. */
const LONGEST_ON_SOCKET = 48 * 1024;

export function postAnswer({ workspaceId, ...body }: Press): Promise<Reply<SubmitResult>> {
  return requestJson<SubmitResult>(`/api/workspaces/${workspaceId}/submissions`, body);
}

/**
 * Over the socket first, since it is open already: a busy server is slow to take new connections. If that fails or is
 * slow, the same press also goes by HTTP. It counts once, at the time of whichever is stored.
 */
export async function handIn(press: () => Press): Promise<Reply<SubmitResult>> {
  if (JSON.stringify(press().answer).length > LONGEST_ON_SOCKET) return postAnswer(press());
  const { transport, release } = holdSocket();
  const overSocket = transport.request("submit", press()).finally(release);
  const patience = new Promise<null>((resolve) => setTimeout(resolve, SOCKET_PATIENCE_MS, null));
  const early = await Promise.race([overSocket, patience]);
  if (early?.ok) return early;

  const overHttp = postAnswer(press());
  const first = await Promise.race([overSocket.then((reply) => (reply.ok ? reply : overHttp)), overHttp]);
  if (first.ok || !first.isFinal) return first;
  // The second copy may have been too late where the first was in time.
  const late = await overSocket;
  return late.ok ? late : first;
}
