import { toast } from "sonner";
import { createMemoryOutbox } from "@/lib/live/outbox.ts";
import { SyncClient, type SyncOptions } from "@/lib/live/sync-client.ts";
import { createBrowserOutbox } from "./browser-outbox";
import { holdSocket, renewSocket } from "./tab-socket";

export type DiagramAddress = Pick<SyncOptions, "diagramId" | "userId" | "shareToken">;

interface OpenDiagram {
  readonly client: SyncClient;
  holders: number;
  readonly closeIfDone: () => void;
  readonly close: () => void;
}

/** Long enough to read why a change has just vanished. */
const NOTICE_MILLISECONDS = 10_000;

const openDiagrams = new Map<string, OpenDiagram>();

/** The tab's one client for a diagram. After the last release it lives on until its edits are saved. */
export function holdDiagram(address: DiagramAddress): { client: SyncClient; release: () => void } {
  const known = openDiagrams.get(address.diagramId);
  const { userId, shareToken } = known?.client.options ?? address;
  if (userId !== address.userId || shareToken !== address.shareToken) known?.close();
  const held = openDiagrams.get(address.diagramId) ?? open(address);
  held.holders++;
  return {
    client: held.client,
    release: () => {
      held.holders--;
      // Later, so that an edit which a field makes as it unmounts is still taken.
      setTimeout(held.closeIfDone);
    },
  };
}

/** Opens a diagram just long enough to save what the outbox holds for it. One that is open sees to that itself. */
export function sendUnsent(address: DiagramAddress): void {
  if (openDiagrams.has(address.diagramId)) return;
  const { client, release } = holdDiagram(address);
  const unsubscribe = client.status.subscribe(() => {
    const { isLoaded, denial } = client.status.get();
    if (!isLoaded && !denial) return;
    unsubscribe();
    release();
  });
}

function open(address: DiagramAddress): OpenDiagram {
  const { diagramId, userId, shareToken } = address;
  const { transport, release } = holdSocket();
  const outbox = userId === null ? createMemoryOutbox() : createBrowserOutbox(userId, diagramId, shareToken);
  const client = new SyncClient({
    ...address,
    transport,
    outbox,
    onNotice: (text) => toast.warning(text, { id: text, duration: NOTICE_MILLISECONDS }),
  });
  const listening = new AbortController();
  const isSignedOut = (): boolean => client.status.get().denial?.kind === "signed-out";
  let wasSignedOut = false;

  const held: OpenDiagram = {
    client,
    holders: 0,
    closeIfDone: () => {
      const { unsaved, denial } = client.status.get();
      if (held.holders === 0 && (unsaved === 0 || denial || client.session.get().readOnly)) held.close();
    },
    close: () => {
      if (openDiagrams.get(diagramId) !== held) return;
      openDiagrams.delete(diagramId);
      listening.abort();
      client.close();
      release();
    },
  };
  client.status.subscribe(() => {
    if (isSignedOut() && !wasSignedOut) setTimeout(renewSocket);
    wasSignedOut = isSignedOut();
    if (held.holders === 0) setTimeout(held.closeIfDone);
  });
  // Coming back to the tab, the user may have signed in elsewhere, or closed another tab with edits unsent.
  window.addEventListener("focus", () => (isSignedOut() ? renewSocket() : client.check()), listening);
  window.addEventListener(
    "beforeunload",
    (event) => {
      const { unsaved, isKeptLocally } = client.status.get();
      if (unsaved > 0 && !isKeptLocally) event.preventDefault();
    },
    listening,
  );
  openDiagrams.set(diagramId, held);
  return held;
}
