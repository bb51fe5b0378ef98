import type { Batch } from "./protocol.ts";

export interface QueuedBatch extends Batch {
  /** Rises with each of the author's batches, from tab to tab. */
  readonly order: number;
}

/** Where one person's unacknowledged batches for one diagram outlive the tab. Their other tabs share it. */
export interface Outbox {
  read(): Promise<readonly QueuedBatch[]>;
  add(batch: QueuedBatch): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
}

/** For clients that have no disk, such as a benchmark's. */
export function createMemoryOutbox(): Outbox {
  const batches = new Map<string, QueuedBatch>();
  return {
    read: async () => [...batches.values()],
    add: async (batch) => void batches.set(batch.id, batch),
    remove: async (ids) => {
      for (const id of ids) batches.delete(id);
    },
  };
}
