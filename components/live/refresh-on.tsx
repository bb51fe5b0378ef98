"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition } from "react";
import { isSocketConnected } from "./tab-socket";
import { useTopic } from "./use-topic";

const GAP_MILLISECONDS = 2_000;
/** A whole class hears of a course at the same instant, and must not all ask in the next. */
const COURSE_SPREAD_MILLISECONDS = 2_000;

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
    const timer = setTimeout(
      () => {
        setStale(false);
        // A refresh that fails makes Next.js load the page anew, which would be the browser's error page.
        // Reconnecting makes the topic stale again.
        if (!isSocketConnected()) return;
        refreshedAt.current = Date.now();
        startRefresh(() => router.refresh());
      },
      Math.max(spread, refreshedAt.current + GAP_MILLISECONDS - Date.now()),
    );
    return () => clearTimeout(timer);
  }, [isStale, isRefreshing, router, topic]);
  return null;
}
