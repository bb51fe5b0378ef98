"use client";

import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Popover } from "@/components/ui/menu";
import { Badge } from "@/components/ui/status";
import type { Attendee } from "@/lib/live/protocol.ts";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { usePart } from "./use-observable";

export function WhoIsHere({ client }: { client: SyncClient }): ReactNode {
  const people = (): Attendee[] => {
    const others = client.presence.get().filter(({ userId }) => userId !== client.options.userId);
    return [...new Map(others.map((peer) => [peer.userId, peer])).values()];
  };
  // Cursors change the peers many times a second; this changes only when someone comes or goes.
  usePart(client.presence, () => String(people().map(({ userId }) => userId)));
  const others = people();
  if (others.length === 0) return null;
  return (
    <Popover
      label="Who is here"
      className="w-64"
      trigger={
        <Button variant="ghost" size="small" icon={Users} aria-label={`${others.length} more here`}>
          {others.length}
        </Button>
      }
    >
      <p className="mb-2 font-medium text-muted text-xs">Also here</p>
      <ul className="space-y-1.5 text-sm">
        {others.map(({ userId, name, isStaff }) => (
          <li key={userId} className="flex items-center gap-2">
            <span className="truncate">{name}</span>
            {isStaff && <Badge tone="accent">Staff</Badge>}
          </li>
        ))}
      </ul>
    </Popover>
  );
}
