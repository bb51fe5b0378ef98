"use client";

import type { ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

/** A moment in the viewer's own zone, which only the browser knows. */
export function LocalTime({ time, withZone }: { time: Date | string | number; withZone?: boolean }): ReactNode {
  const hydrated = useHydrated();
  const date = new Date(time);
  const text = date.toLocaleString(hydrated ? undefined : "en-US", {
    weekday: withZone ? "short" : undefined,
    year: date.getUTCFullYear() === new Date().getUTCFullYear() ? undefined : "numeric",
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZone: hydrated ? undefined : "UTC",
    timeZoneName: withZone ? "short" : undefined,
  });
  return (
    <time dateTime={date.toISOString()} className={hydrated ? undefined : "invisible"} suppressHydrationWarning>
      {text}
    </time>
  );
}
