"use client";

import { useEffect } from "react";
import { findUnsent } from "./browser-outbox";

async function sendAll(userId: string): Promise<void> {
  const unsent = await findUnsent(userId);
  if (unsent.size === 0) return;
  // Most pages have no other use for the socket's code.
  const { sendUnsent } = await import("./open-diagrams");
  for (const [diagramId, shareToken] of unsent) sendUnsent({ diagramId, userId, shareToken });
}

/** Saves the edits that a closed tab left in this browser, whichever page their author opens next. */
export function UnsentEdits({ userId }: { userId: string }): null {
  useEffect(() => {
    // They stay where they are, for the next page.
    sendAll(userId).catch(() => {});
  }, [userId]);
  return null;
}
