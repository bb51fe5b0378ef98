"use client";

import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Outcome } from "@/lib/outcome.ts";
import { type Bookmark, isBookmark, linkTo, readLink } from "@/lib/workbench/link.ts";

/** Safari throws if the address changes more than a few times a second. */
const WRITE_AFTER_MS = 350;

interface Address {
  /** Undefined until the address has been read, and null in the gallery. */
  readonly current: Outcome<Bookmark> | null | undefined;
  /** Changes the address in place. */
  readonly revise: (bookmark: Bookmark) => void;
  /** Goes on, so that the browser's Back returns here. */
  readonly visit: (bookmark: Bookmark | null) => void;
}

export function useBookmark(): Address {
  const [current, setCurrent] = useState<Address["current"]>();
  const known = useRef<string | null>(null);
  const timer = useRef<number>(undefined);

  const untold = useRef<Bookmark | null>(null);

  /** The router hears of a write unless it is given its own state back, and then drops what it has under way. */
  function write(method: "pushState" | "replaceState", bookmark: Bookmark | null, isQuiet = false): void {
    clearTimeout(timer.current);
    if (location.pathname !== "/workbench") return;
    history[method](isQuiet ? history.state : null, "", bookmark ? linkTo(bookmark) : "/workbench");
    known.current = location.hash;
    if (!isQuiet) untold.current = null;
  }

  // A click may start an action or leave the page, so the router is brought up to date just before.
  const tellRouter = useEffectEvent(({ target }: MouseEvent) => {
    const isStepping = target instanceof Element && target.closest("[data-player]");
    if (untold.current && !isStepping) write("replaceState", untold.current);
  });

  const read = useEffectEvent(() => {
    const { hash } = location;
    const isForeign = hash !== "" && !isBookmark(hash);
    if (hash === known.current || (isForeign && current !== undefined)) return;
    clearTimeout(timer.current);
    known.current = hash;
    untold.current = null;
    setCurrent(isBookmark(hash) ? readLink(hash) : null);
  });

  // The router's own links change the address without an event, but they do renew this object.
  const query = useSearchParams();
  useEffect(() => read(), [query]);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("hashchange", () => read(), listening);
    addEventListener("click", (event) => tellRouter(event), { capture: true, signal: listening.signal });
    return () => {
      listening.abort();
      clearTimeout(timer.current);
    };
  }, []);

  return {
    current,
    revise(bookmark) {
      setCurrent({ ok: true, value: bookmark });
      clearTimeout(timer.current);
      untold.current = bookmark;
      timer.current = window.setTimeout(() => write("replaceState", bookmark, true), WRITE_AFTER_MS);
    },
    visit(bookmark) {
      if (untold.current) write("replaceState", untold.current);
      write("pushState", bookmark);
      setCurrent(bookmark && { ok: true, value: bookmark });
      scrollTo(0, 0);
    },
  };
}
