"use client";

import { useCallback, useEffect, useRef, useState } from "react";
import { useTopic } from "@/components/live/use-topic";
import { requestJson } from "@/components/ui/request-json";
import type { WorkStatus } from "@/lib/coursework/work-status.ts";

/** In case the socket's word that a grade is ready never comes. */
const POLL_MS = 3_000;

/** Keeps a student's attempts and terms up to date, starting from what the page came with. */
export function useWorkStatus(
  workspaceId: string,
  fromPage: WorkStatus,
): { status: WorkStatus; refresh: () => Promise<void> } {
  const [fetched, setFetched] = useState(fromPage);
  const [isStale, setIsStale] = useState(false);
  const latestRequest = useRef(0);
  const status = fetched.now > fromPage.now ? fetched : fromPage;

  const refresh = useCallback(async () => {
    const request = ++latestRequest.current;
    const reply = await requestJson<WorkStatus>(`/api/workspaces/${workspaceId}/submissions`);
    if (request !== latestRequest.current) return;
    if (reply.ok) setFetched(reply.value);
    setIsStale(!reply.ok && !reply.isFinal);
  }, [workspaceId]);

  useTopic(`workspace:${workspaceId}`, refresh);

  const isWaiting = isStale || status.attempts.some((attempt) => !attempt.isGraded);
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(refresh, POLL_MS);
    return () => clearInterval(timer);
  }, [isWaiting, refresh]);

  return { status, refresh };
}
