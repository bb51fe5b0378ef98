"use client";

import { useEffect, useEffectEvent, useState } from "react";
import { createLocalSession } from "@/lib/diagram/local-session";
import type { DiagramSession } from "@/lib/diagram/session";
import type { Diagram } from "@/lib/diagram/types";

/** A document kept in memory. `initial` is read once: give the component a new `key` to start again. */
export function useLocalSession(initial: Diagram, onChange?: (diagram: Diagram) => void): DiagramSession {
  const [session] = useState(() => createLocalSession(initial));
  const report = useEffectEvent((diagram: Diagram) => onChange?.(diagram));
  useEffect(() => watchDiagram(session, (_, after) => report(after)), [session]);
  return session;
}

/** Listens for changes of the diagram itself, as opposed to what can be undone. */
export function watchDiagram(session: DiagramSession, listener: (before: Diagram, after: Diagram) => void): () => void {
  let latest = session.get().diagram;
  return session.subscribe(() => {
    const before = latest;
    latest = session.get().diagram;
    if (latest !== before) listener(before, latest);
  });
}
