"use client";

import { Eye } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/status";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { Chat } from "./chat";
import { HistoryButton } from "./history";
import { SaveMark } from "./save-mark";
import { usePart } from "./use-observable";
import { WhoIsHere } from "./who-is-here";

export function LiveTools({ client }: { client: SyncClient }): ReactNode {
  const readOnly = usePart(client.session, (state) => state.readOnly);
  return (
    <div className="flex shrink-0 items-center gap-1">
      {readOnly && <Badge icon={Eye}>View only</Badge>}
      <SaveMark client={client} readOnly={readOnly} />
      <WhoIsHere client={client} />
      {!readOnly && <Chat client={client} />}
      {!readOnly && <HistoryButton client={client} />}
    </div>
  );
}
