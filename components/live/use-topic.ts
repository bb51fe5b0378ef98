"use client";

import { useEffect, useEffectEvent } from "react";
import { holdSocket, keepAsking } from "./tab-socket";

const watchers = new Map<string, number>();

/**
 * Calls `onChange` when the server announces the topic, and whenever an announcement may have been missed: as the watch
 * begins, and after each reconnection.
 */
export function useTopic(topic: string, onChange: () => unknown): void {
  const changed = useEffectEvent(onChange);
  useEffect(() => {
    const { transport, release } = holdSocket();
    watchers.set(topic, (watchers.get(topic) ?? 0) + 1);
    const stopListening = transport.on("changed", (notice) => notice.topic === topic && changed());
    const stopAsking = keepAsking(transport, "watch", { topic }, (refusal) => refusal === null && changed());
    return () => {
      stopListening();
      stopAsking();
      const others = (watchers.get(topic) ?? 1) - 1;
      if (others > 0) watchers.set(topic, others);
      else {
        watchers.delete(topic);
        transport.send("unwatch", { topic });
      }
      release();
    };
  }, [topic]);
}
