import { createStore, delMany, promisifyRequest, set, type UseStore } from "idb-keyval";
import type { Outbox, QueuedBatch } from "@/lib/live/outbox.ts";

/** With the link that gave access, if one did, so that any page can send it. */
type KeptBatch = QueuedBatch & { readonly shareToken?: string };

let opened: UseStore | null = null;

function store(): UseStore {
  opened ??= createStore("powerset", "unsaved-batches");
  return opened;
}

/** A record for each batch, so that two tabs never write over each other. */
export function createBrowserOutbox(userId: string, diagramId: string, shareToken?: string): Outbox {
  const keyOf = (batchId: string): string[] => [userId, diagramId, batchId];
  return {
    read: async () => {
      const range = IDBKeyRange.bound(keyOf(""), keyOf("\uffff"));
      return store()("readonly", (batches) => promisifyRequest<QueuedBatch[]>(batches.getAll(range)));
    },
    add: async (batch) => set(keyOf(batch.id), { ...batch, shareToken } satisfies KeptBatch, store()),
    remove: async (ids) => delMany(ids.map(keyOf), store()),
  };
}

/** The diagrams for which this browser holds unsaved batches of the user's, each with the link last used for it. */
export async function findUnsent(userId: string): Promise<Map<string, string | undefined>> {
  const range = IDBKeyRange.bound([userId, ""], [userId, "\uffff"]);
  const [keys, batches] = await store()("readonly", (kept) =>
    Promise.all([promisifyRequest(kept.getAllKeys(range)), promisifyRequest<KeptBatch[]>(kept.getAll(range))]),
  );
  const found = batches.map((batch, at) => ({ ...batch, diagramId: (keys[at] as string[])[1] }));
  found.sort((left, right) => left.order - right.order);
  return new Map(found.map(({ diagramId, shareToken }) => [diagramId, shareToken]));
}
