import { useEffect, useState } from "react";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { Timeline } from "@/lib/live/timeline.ts";

const RETRY_MILLISECONDS = 2_000;

export type TimelineState =
  | { readonly timeline: Timeline }
  | { readonly timeline: null; readonly loaded: number; readonly total: number; readonly error: string | null };

/** Fetches the log as it stands now, a page at a time, and keeps trying through failures. */
export function useTimeline({ options: { transport, diagramId } }: SyncClient): TimelineState {
  const [state, setState] = useState<TimelineState>({ timeline: null, loaded: 0, total: 0, error: null });
  useEffect(() => {
    let isWanted = true;
    async function load(): Promise<void> {
      let timeline: Timeline | null = null;
      let total = 0;
      while (isWanted) {
        const loaded: number = timeline?.entries.length ?? 0;
        const reply = await transport.request("history", { diagramId, after: loaded }, 30_000);
        if (!isWanted) return;
        if (!reply.ok) {
          setState({ timeline: null, loaded, total, error: reply.kind === "too-many" ? null : reply.error });
          await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
          continue;
        }
        const { origin, entries, head } = reply.value;
        if (origin) [timeline, total] = [new Timeline(origin), head];
        timeline?.extend(entries);
        if (timeline && (timeline.entries.length >= total || entries.length === 0)) return setState({ timeline });
        setState({ timeline: null, loaded: loaded + entries.length, total, error: null });
      }
    }
    void load();
    return () => {
      isWanted = false;
    };
  }, [transport, diagramId]);
  return state;
}
