"use client";

import { useEffect, useEffectEvent, useRef } from "react";

interface LeaveGuard {
  /** A new object after each change, and null when all is saved. */
  unsaved: object | null;
  /** Null when saving needs the author's word. */
  saveNow: (() => unknown) | null;
  keep: () => void;
}

/**
 * Following a link saves what can be saved, and otherwise asks first. Closing the tab asks too. Back and Forward
 * cannot be stopped, so there what cannot be saved is kept.
 */
export function useLeaveGuard({ unsaved, saveNow, keep }: LeaveGuard): void {
  const dealtWith = useRef<object | null>(null);
  const onClick = useEffectEvent((event: MouseEvent) => {
    if (!(event.target instanceof Element && event.target.closest("a[href^='/']"))) return;
    if (saveNow || confirm("Leave without saving your changes?")) dealtWith.current = unsaved;
    else event.preventDefault();
    saveNow?.();
  });
  const onGone = useEffectEvent(() => {
    if (unsaved && unsaved !== dealtWith.current) (saveNow ?? keep)();
  });

  const isDirty = unsaved !== null;
  useEffect(() => {
    if (!isDirty) return;
    const listening = new AbortController();
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal: listening.signal });
    window.addEventListener("click", onClick, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isDirty]);
  useEffect(() => () => onGone(), []);
}
