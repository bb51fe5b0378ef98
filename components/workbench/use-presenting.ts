"use client";

import { useEffect, useState } from "react";

/** Presenting covers the page, and takes the whole screen where the browser allows that. */
export function usePresenting(): [boolean, (on: boolean) => void] {
  const [isPresenting, setPresenting] = useState(false);
  useEffect(() => {
    if (!isPresenting) return;
    const covered = document.querySelector("body > header");
    const onFullscreen = (): void => setPresenting(document.fullscreenElement !== null);
    const onKey = ({ key }: KeyboardEvent): void => setPresenting(key !== "Escape");
    covered?.setAttribute("inert", "");
    // A refusal leaves presenting within the window, which is fine.
    document.documentElement.requestFullscreen?.().catch(() => undefined);
    document.addEventListener("fullscreenchange", onFullscreen);
    document.addEventListener("keydown", onKey);
    return () => {
      covered?.removeAttribute("inert");
      document.removeEventListener("fullscreenchange", onFullscreen);
      document.removeEventListener("keydown", onKey);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [isPresenting]);
  return [isPresenting, setPresenting];
}
