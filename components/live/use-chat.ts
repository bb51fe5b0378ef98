import { useCallback, useEffect, useRef, useState } from "react";
import { newId } from "@/lib/diagram/ids.ts";
import type { ChatMessage } from "@/lib/live/protocol.ts";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { usePart } from "./use-observable";

export interface ChatState {
  /** Null until they have been fetched. */
  readonly messages: readonly ChatMessage[] | null;
  readonly unread: number;
  /** Gives the reason when it was not sent. */
  readonly say: (text: string) => Promise<string | null>;
}

// A browser may forbid storage, and then the mark is only forgotten sooner.
function recall(key: string): number {
  try {
    return Number(localStorage.getItem(key));
  } catch {
    return 0;
  }
}

function remember(key: string, time: number): void {
  try {
    localStorage.setItem(key, String(time));
  } catch {}
}

export function useChat(client: SyncClient, isShown: boolean): ChatState {
  const { transport, diagramId, userId } = client.options;
  const key = `chat-read:${userId}:${diagramId}`;
  const openings = usePart(client.status, (status) => status.openings);
  const [messages, setMessages] = useState<readonly ChatMessage[] | null>(null);
  const [readUpTo, setReadUpTo] = useState(() => recall(key));
  const unsent = useRef<{ id: string; text: string } | null>(null);

  const take = useCallback((added: readonly ChatMessage[]): void => {
    setMessages((old) => {
      const byId = new Map([...(old ?? []), ...added].map((message) => [message.id, message]));
      return [...byId.values()].sort((left, right) => left.at - right.at);
    });
  }, []);

  useEffect(
    () => transport.on("chat", (notice) => notice.diagramId === diagramId && take([notice.message])),
    [transport, diagramId, take],
  );

  // Again after a reconnection, and on opening the panel: messages may have been missed.
  useEffect(() => {
    void transport.request("read-chat", { diagramId }).then((reply) => reply.ok && take(reply.value));
  }, [transport, diagramId, take, openings, isShown]);

  const latest = messages?.at(-1)?.at ?? 0;
  useEffect(() => {
    if (!isShown || latest === 0) return;
    setReadUpTo(latest);
    remember(key, latest);
  }, [isShown, latest, key]);

  async function say(text: string): Promise<string | null> {
    // The same words again keep their id: the first try may have been stored with only its answer lost.
    if (unsent.current?.text !== text) unsent.current = { id: newId(), text };
    const reply = await transport.request("say", { diagramId, ...unsent.current });
    if (!reply.ok) return reply.error;
    unsent.current = null;
    take([reply.value]);
    return null;
  }

  const unread = messages?.filter((message) => message.at > readUpTo && message.userId !== userId).length ?? 0;
  return { messages, unread: isShown ? 0 : unread, say };
}
