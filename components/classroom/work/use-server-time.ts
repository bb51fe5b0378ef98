"use client";

import { useEffect, useState } from "react";

const TICK_MS = 1_000;

/** The server's time, carried forward here, so that a wrong clock on the student's device misleads nobody. */
export function useServerTime(serverNow: number): number {
  const [now, setNow] = useState(serverNow);
  useEffect(() => {
    const offset = serverNow - Date.now();
    const timer = setInterval(() => setNow(Date.now() + offset), TICK_MS);
    return () => clearInterval(timer);
  }, [serverNow]);
  return Math.max(now, serverNow);
}
