"use client";

import { History } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { Dialog } from "@/components/ui/dialog";
import { IconButton } from "@/components/ui/icon-button";
import { EmptyState, Loading, Notice } from "@/components/ui/status";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { Replay } from "./replay";
import { usePart } from "./use-observable";
import { useTimeline } from "./use-timeline";

export function HistoryButton({ client }: { client: SyncClient }): ReactNode {
  const [isOpen, setOpen] = useState(false);

  function restore(version: Diagram): void {
    const edits = diffDiagrams(client.session.get().diagram, version);
    const refusal = client.session.perform(edits);
    if (refusal) toast.error(refusal);
    else {
      toast.success(edits.length > 0 ? "Restored. Undo takes it back." : "The diagram already looks like that.");
      setOpen(false);
    }
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: React passes keys up through the portal, to the canvas's shortcuts
    <div className="contents" onKeyDown={(event) => isOpen && event.stopPropagation()}>
      <Dialog
        title="History"
        description="Restoring a version is a new edit, so nothing that came after it is lost."
        width="large"
        open={isOpen}
        onOpenChange={setOpen}
        trigger={<IconButton icon={History} label="History" />}
      >
        <HistoryBody client={client} onRestore={restore} />
      </Dialog>
    </div>
  );
}

function HistoryBody({ client, onRestore }: { client: SyncClient; onRestore: (version: Diagram) => void }): ReactNode {
  const state = useTimeline(client);
  const isOffline = usePart(client.status, ({ save }) => save === "offline");
  if (state.timeline === null) {
    if (state.error)
      return <Notice tone="warning">{state.error} The history will appear when it can be fetched.</Notice>;
    return <Loading label={state.total > 0 ? `Loading edit ${state.loaded} of ${state.total}…` : undefined} />;
  }
  if (state.timeline.entries.length === 0) {
    return (
      <EmptyState icon={History} title="No edits yet">
        {isOffline ? "Changes appear here once they are saved." : "Each change will be listed here, with who made it."}
      </EmptyState>
    );
  }
  return <Replay timeline={state.timeline} onRestore={onRestore} />;
}
