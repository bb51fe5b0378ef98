import { applyBatch } from "../diagram/apply.ts";
import type { Diagram } from "../diagram/types.ts";
import type { HistoryEntry } from "./protocol.ts";

const CHECKPOINT_EVERY = 100;

/** A diagram's log, with enough versions kept that any other is a few batches away. */
export class Timeline {
  readonly entries: HistoryEntry[] = [];
  private readonly checkpoints: Diagram[];
  private latest: Diagram;

  constructor(origin: Diagram) {
    this.checkpoints = [origin];
    this.latest = origin;
  }

  extend(entries: readonly HistoryEntry[]): void {
    for (const entry of entries) {
      this.latest = applyBatch(this.latest, entry.edits);
      if (this.entries.push(entry) % CHECKPOINT_EVERY === 0) this.checkpoints.push(this.latest);
    }
  }

  /** The diagram after its first `seq` batches. */
  at(seq: number): Diagram {
    const checkpoint = Math.floor(seq / CHECKPOINT_EVERY);
    return this.entries
      .slice(checkpoint * CHECKPOINT_EVERY, seq)
      .reduce((diagram, { edits }) => applyBatch(diagram, edits), this.checkpoints[checkpoint]);
  }
}
