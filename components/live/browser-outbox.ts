import { createStore, delMany, promisifyRequest, set, type UseStore } from "idb-keyval";
import type { Outbox, QueuedBatch } from "@/lib/live/outbox.ts";

let opened: UseStore | null = null;

function store(): UseStore {
  opened ??= createStore("powerset", "unsaved-batches");
  return opened;
}

/** A record for each batch, so that two tabs never write over each other. */
export function createBrowserOutbox(userId: string, diagramId: string): Outbox {
  const keyOf = (batchId: string): string[] => [userId, diagramId, batchId];
  return {
    read: async () => {
      const range = IDBKeyRange.bound(keyOf(""), keyOf("\uffff"));
      return store()("readonly", (batches) => promisifyRequest<QueuedBatch[]>(batches.getAll(range)));
    },
    add: async (batch) => set(keyOf(batch.id), batch, store()),
    remove: async (ids) => delMany(ids.map(keyOf), store()),
  };
}
