"use client";

import { createContext, type ReactNode, use, useEffect, useMemo, useState } from "react";
import { DEFAULT_NOTATION, type Notation, readNotation } from "@/lib/notation.ts";

const STORAGE_KEY = "powerset notation";

const NotationContext = createContext<Notation>(DEFAULT_NOTATION);
const RememberContext = createContext<((notation: Notation) => void) | null>(null);

export function NotationProvider({ notation, children }: { notation: Notation; children: ReactNode }): ReactNode {
  const { epsilon, union, deadState } = notation;
  // Each refresh of a page brings an equal but new object, which would redraw every diagram below.
  const stable = useMemo(() => ({ epsilon, union, deadState }), [epsilon, union, deadState]);
  const remember = use(RememberContext);
  useEffect(() => remember?.(stable), [remember, stable]);
  return <NotationContext value={stable}>{children}</NotationContext>;
}

/** Pages outside any course go on in the notation that this browser showed last. */
export function LatestNotation({ children }: { children: ReactNode }): ReactNode {
  const [latest, setLatest] = useState<Notation | null>(null);
  useEffect(() => {
    try {
      if (latest) localStorage.setItem(STORAGE_KEY, JSON.stringify(latest));
      else {
        const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "null");
        if (stored) setLatest((shown) => shown ?? readNotation(stored));
      }
    } catch {
      // With storage full or forbidden, it holds until the page is closed.
    }
  }, [latest]);
  return (
    <RememberContext value={setLatest}>
      <NotationContext value={latest ?? DEFAULT_NOTATION}>{children}</NotationContext>
    </RememberContext>
  );
}

export function useNotation(): Notation {
  return use(NotationContext);
}
