"use client";

import { Lock, LogIn, RotateCw } from "lucide-react";
import { usePathname } from "next/navigation";
import { Fragment, type ReactNode, useEffect, useMemo, useState } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState, Loading } from "@/components/ui/status";
import type { DiagramSession, Presence } from "@/lib/diagram/session.ts";
import type { Failure } from "@/lib/live/protocol.ts";
import type { SyncClient } from "@/lib/live/sync-client.ts";
import { LiveTools } from "./live-tools";
import { type DiagramAddress, holdDiagram } from "./open-diagrams";
import { renewSocket } from "./tab-socket";
import { usePart } from "./use-observable";

export interface Live {
  readonly session: DiagramSession;
  readonly presence: Presence;
  /** A ready row: the save mark, who is here, chat and history. */
  readonly tools: ReactNode;
}

type Render = (live: Live) => ReactNode;

/** Opens a stored diagram, and renders its children once it is there. */
export function LiveDiagram({
  diagramId,
  userId,
  shareToken,
  children,
}: DiagramAddress & { children: Render }): ReactNode {
  const [client, setClient] = useState<SyncClient | null>(null);
  useEffect(() => {
    const held = holdDiagram({ diagramId, userId, shareToken });
    setClient(held.client);
    return held.release;
  }, [diagramId, userId, shareToken]);

  if (client?.options.diagramId !== diagramId) return <Loading label="Opening the diagram…" />;
  return <Opened client={client} render={children} />;
}

function Opened({ client, render }: { client: SyncClient; render: Render }): ReactNode {
  const denial = usePart(client.status, (status) => status.denial);
  const isLoaded = usePart(client.status, (status) => status.isLoaded);
  const live = useMemo(
    () => ({ session: client.session, presence: client.presence, tools: <LiveTools client={client} /> }),
    [client],
  );
  if (denial) return <Denied client={client} denial={denial} />;
  if (!isLoaded) return <Opening />;
  return <Fragment key={client.options.diagramId}>{render(live)}</Fragment>;
}

const PATIENCE_MILLISECONDS = 8_000;

function Opening(): ReactNode {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), PATIENCE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  return <Loading label={isSlow ? "The server is not answering yet. Still trying…" : "Opening the diagram…"} />;
}

function Denied({ client, denial }: { client: SyncClient; denial: Failure }): ReactNode {
  const path = usePathname();
  const unsaved = usePart(client.status, (status) => (status.isKeptLocally ? status.unsaved : 0));
  const isSignedOut = denial.kind === "signed-out";
  return (
    <div role="alert" className="m-auto w-full max-w-xl p-4">
      <EmptyState
        icon={Lock}
        title={isSignedOut ? "You are signed out" : "You no longer have access to this diagram"}
        action={
          <>
            {isSignedOut && (
              <ButtonLink href={`/sign-in?next=${encodeURIComponent(path)}`} variant="primary" icon={LogIn}>
                Sign in
              </ButtonLink>
            )}
            <Button icon={RotateCw} onClick={() => renewSocket({ atOnce: true })}>
              Try again
            </Button>
          </>
        }
      >
        {isSignedOut ? denial.error : "It may have been deleted, its link turned off, or your group changed."}
        {unsaved > 0 && " Your unsaved changes are kept on this device, and will be saved when you can open it again."}
      </EmptyState>
    </div>
  );
}
