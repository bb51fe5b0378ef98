"use client";

import { Tooltip } from "radix-ui";
import type { CSSProperties, ReactNode } from "react";
import { Toaster } from "sonner";
import { LatestNotation } from "./notation";

const TOAST_COLOURS = {
  "--normal-bg": "var(--color-surface)",
  "--normal-text": "var(--color-ink)",
  "--normal-border": "var(--color-line)",
  fontFamily: "var(--font-sans)",
} as CSSProperties;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <LatestNotation>{children}</LatestNotation>
      <Toaster
        position="top-center"
        style={TOAST_COLOURS}
        toastOptions={{ classNames: { description: "text-muted!" } }}
      />
    </Tooltip.Provider>
  );
}
