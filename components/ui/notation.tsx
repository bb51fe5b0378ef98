"use client";

import { createContext, type ReactNode, use, useMemo } from "react";
import { DEFAULT_NOTATION, type Notation } from "@/lib/notation.ts";

const NotationContext = createContext<Notation>(DEFAULT_NOTATION);

export function NotationProvider({ notation, children }: { notation: Notation; children: ReactNode }): ReactNode {
  const { epsilon, union, deadState } = notation;
  // Each refresh of a page brings an equal but new object, which would redraw every diagram below.
  const stable = useMemo(() => ({ epsilon, union, deadState }), [epsilon, union, deadState]);
  return <NotationContext value={stable}>{children}</NotationContext>;
}

export function useNotation(): Notation {
  return use(NotationContext);
}
