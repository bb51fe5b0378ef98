"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition } from "react";
import { isSocketConnected } from "./tab-socket";
import { useTopic } from "./use-topic";

const GAP_MILLISECONDS = 2_000;
/** A whole class hears of a course at the same instant, and must not all ask in the next. */
const COURSE_SPREAD_MILLISECONDS = 2_000;
const HEALTH_MILLISECONDS = 10_000;

/**
 * A refresh that fails replaces the page, and whatever is being typed in it, with an error. An open socket proves too
 * little: the server may be draining, or its database down.
 */
async function isServerWell(): Promise<boolean> {
  if (!isSocketConnected()) return false;
  const options = { cache: "no-store", signal: AbortSignal.timeout(HEALTH_MILLISECONDS) } as const;
  return (await fetch("/healthz", options).catch(() => null))?.ok === true;
}

/** Renders the page again when the topic is announced, and `everySeconds` besides: one refresh at a time, and not too often. */
export function RefreshOn({ topic, everySeconds }: { topic: string; everySeconds?: number }): null {
  const router = useRouter();
  const [isStale, setStale] = useState(false);
  const [isRefreshing, startRefresh] = useTransition();
  const refreshedAt = useRef(0);
  useTopic(topic, () => setStale(true));

  useEffect(() => {
    if (!everySeconds) return;
    const timer = setInterval(() => setStale(true), everySeconds * 1_000);
    return () => clearInterval(timer);
  }, [everySeconds]);

  useEffect(() => {
    if (!isStale || isRefreshing) return;
    const spread = topic.startsWith("course:") ? Math.random() * COURSE_SPREAD_MILLISECONDS : 0;
    let isWanted = true;
    let timer = setTimeout(refresh, Math.max(spread, refreshedAt.current + GAP_MILLISECONDS - Date.now()));
    async function refresh(): Promise<void> {
      const isWell = await isServerWell();
      if (!isWanted) return;
      if (!isWell) {
        timer = setTimeout(refresh, GAP_MILLISECONDS * (1 + Math.random()));
        return;
      }
      setStale(false);
      refreshedAt.current = Date.now();
      startRefresh(() => router.refresh());
    }
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [isStale, isRefreshing, router, topic]);
  return null;
}
