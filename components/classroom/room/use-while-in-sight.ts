"use client";

import { type RefObject, useEffect, useState } from "react";

/** Far enough that a tile is up to date before it scrolls in. */
const NEAR = "200px";

/** The latest value while the element is on screen or near it. Out of sight, it stays at the last one that was shown. */
export function useWhileInSight<Value>(
  element: RefObject<Element | null>,
  latest: Value | undefined,
): Value | undefined {
  const [isInSight, setIsInSight] = useState(true);
  const [shown, setShown] = useState(latest);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setIsInSight(changes.at(-1)?.isIntersecting ?? true), {
      rootMargin: NEAR,
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  if (shown !== latest && (isInSight || shown === undefined)) setShown(latest);
  return shown;
}
