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

  function write(method: "pushState" | "replaceState", bookmark: Bookmark | null): void {
    history[method](null, "", bookmark ? linkTo(bookmark) : "/workbench");
    known.current = location.hash;
  }

  const read = useEffectEvent(() => {
    const { hash } = location;
    const isForeign = hash !== "" && !isBookmark(hash);
    if (hash === known.current || (isForeign && current !== undefined)) return;
    clearTimeout(timer.current);
    known.current = hash;
    setCurrent(isBookmark(hash) ? readLink(hash) : null);
  });

  // The router's own links change the address without an event, but they do renew this object.
  const query = useSearchParams();
  useEffect(() => read(), [query]);
  useEffect(() => {
    const listener = (): void => read();
    addEventListener("hashchange", listener);
    return () => {
      removeEventListener("hashchange", listener);
      clearTimeout(timer.current);
    };
  }, []);

  return {
    current,
    revise(bookmark) {
      setCurrent({ ok: true, value: bookmark });
      clearTimeout(timer.current);
      timer.current = window.setTimeout(() => write("replaceState", bookmark), WRITE_AFTER_MS);
    },
    visit(bookmark) {
      clearTimeout(timer.current);
      if (current?.ok) write("replaceState", current.value);
      write("pushState", bookmark);
      setCurrent(bookmark && { ok: true, value: bookmark });
      scrollTo(0, 0);
    },
  };
}
