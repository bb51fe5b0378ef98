"use client";

import { useRouter } from "next/navigation";
import { useCallback, useEffect, useRef, useState } from "react";
import { holdSocket } from "@/components/live/tab-socket";
import { useTopic } from "@/components/live/use-topic";
import { type Reply, requestJson } from "@/components/ui/request-json";
import type { WorkStatus } from "@/lib/coursework/work-status.ts";

/** In case the socket's word that a grade is ready never comes. */
const POLL_MS = 3_000;
/** A whole class learns of a change, or passes its deadline, at one instant, and must not all ask in the next. */
const SPREAD_MS = 5_000;

export interface WatchedStatus {
  readonly status: WorkStatus;
  readonly refresh: () => Promise<void>;
  readonly refreshSoon: () => void;
}

/** Over the socket, which costs the server least. Whatever goes wrong there, HTTP has the last word. */
async function fetchStatus(workspaceId: string): Promise<Reply<WorkStatus>> {
  const { transport, release } = holdSocket();
  const reply = await transport.request("work-status", { workspaceId });
  release();
  return reply.ok ? reply : requestJson<WorkStatus>(`/api/workspaces/${workspaceId}/submissions`);
}

/** Keeps a student's attempts and terms up to date, starting from what the page came with. */
export function useWorkStatus(
  { workspaceId, courseId }: { workspaceId: string; courseId: string },
  fromPage: WorkStatus,
): WatchedStatus {
  const router = useRouter();
  const [fetched, setFetched] = useState(fromPage);
  const [isStale, setIsStale] = useState(false);
  const [isGone, setIsGone] = useState(false);
  const requests = useRef({ sent: 0, applied: 0 });
  const soon = useRef<ReturnType<typeof setTimeout>>(undefined);
  const status = fetched.now > fromPage.now ? fetched : fromPage;

  const refresh = useCallback(async () => {
    clearTimeout(soon.current);
    soon.current = undefined;
    const request = ++requests.current.sent;
    const reply = await fetchStatus(workspaceId);
    if (request < requests.current.applied) return;
    if (reply.ok) requests.current.applied = request;
    if (reply.ok) setFetched(reply.value);
    setIsGone(!reply.ok && reply.status === 404);
    setIsStale(!reply.ok && !reply.isFinal);
  }, [workspaceId]);

  const refreshSoon = useCallback(() => {
    soon.current ??= setTimeout(refresh, Math.random() * SPREAD_MS);
  }, [refresh]);
  useEffect(() => () => clearTimeout(soon.current), []);

  useTopic(`course:${courseId}`, refreshSoon);
  useTopic(`workspace:${workspaceId}`, refresh);

  const isWaiting = isStale || status.attempts.some((attempt) => !attempt.isGraded);
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(refresh, POLL_MS);
    return () => clearInterval(timer);
  }, [isWaiting, refresh]);

  // Only just after the server has answered: rendering anew while it is down would replace the canvas with an error.
  const newVersion = status.pageVersion === fromPage.pageVersion ? null : status.pageVersion;
  useEffect(() => {
    if (isGone || newVersion !== null) router.refresh();
  }, [isGone, newVersion, router]);

  return { status, refresh, refreshSoon };
}
