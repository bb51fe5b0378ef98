"use client";

import { clsx } from "clsx";
import { CloudCheck, CloudOff, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { Popover } from "@/components/ui/menu";
import type { SyncClient, SyncStatus } from "@/lib/live/sync-client.ts";
import { usePart } from "./use-observable";

const LOOKS = {
  saved: { icon: CloudCheck, word: "Saved" },
  saving: { icon: CloudUpload, word: "Saving" },
  offline: { icon: CloudOff, word: "Offline" },
};

function explain({ save, unsaved, isKeptLocally }: SyncStatus, readOnly: boolean): string {
  if (readOnly) return "The server cannot be reached, so this may be out of date.";
  if (save === "saved") return "All your changes are stored on the server.";
  const changes = unsaved === 1 ? "1 change is" : `${unsaved} changes are`;
  if (save === "saving") return `${changes} on the way to the server.`;
  if (unsaved === 0) return "The server cannot be reached. Everything so far is saved, and you can go on working.";
  return isKeptLocally
    ? `${changes} kept on this device, and will be saved when the server can be reached. If you close this tab first, open any page of this site later in the same browser.`
    : `${changes} not saved, and this browser cannot keep them. Leave this tab open until the server can be reached.`;
}

export function SaveMark({ client, readOnly }: { client: SyncClient; readOnly: boolean }): ReactNode {
  const status = usePart(client.status, (whole) => whole);
  const isOffline = status.save === "offline";
  if (readOnly && !isOffline) return null;
  const { icon: Icon, word } = LOOKS[status.save];
  return (
    <>
      <Popover
        label="Saving"
        className="w-72 text-sm"
        trigger={
          <button
            type="button"
            data-save={status.save}
            className={clsx(
              "inline-flex h-8 w-[5.25rem] items-center gap-1.5 rounded-lg px-2 text-[13px]",
              isOffline ? "bg-warning-soft font-medium text-warning" : "text-muted hover:bg-subtle",
            )}
          >
            <Icon aria-hidden className="size-4 shrink-0" />
            {word}
          </button>
        }
      >
        {explain(status, readOnly)}
      </Popover>
      {/* Every edit passes through Saving, so only losing the connection is spoken. */}
      <span aria-live="polite" className="sr-only">
        {isOffline && "The server cannot be reached."}
      </span>
    </>
  );
}
