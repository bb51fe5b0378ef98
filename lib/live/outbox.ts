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

/** A browser's storage can fail or hang, and that must not stop saving. What it holds is found by a later read. */
export function readWithin(outbox: Outbox, milliseconds: number): Promise<readonly QueuedBatch[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve([]), milliseconds);
    outbox
      .read()
      .then(resolve, () => resolve([]))
      .finally(() => clearTimeout(timer));
  });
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
