import { applyBatch } from "../diagram/apply.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../diagram/types.ts";
import type { QueuedBatch } from "./outbox.ts";
import type { Entry, Version } from "./protocol.ts";

interface Pending {
  readonly batch: QueuedBatch;
  /** The confirmed diagram with every pending batch up to this one; null when that must be worked out again. */
  result: Diagram | null;
  /** Its number, once the server has said that it is stored. */
  storedAs: number | null;
}

/** What a client knows: the stored diagram up to `seq`, and its own batches that are not yet part of that. No I/O. */
export class Replica {
  seq = -1;
  /** The highest number heard of. Above `seq`, there is a gap to fetch. */
  head = -1;
  private confirmed = EMPTY_DIAGRAM;
  private pending: Pending[] = [];

  /** `onSettled` hears of batches that are stored or refused, and so need not be kept any longer. */
  constructor(private readonly onSettled: (ids: readonly string[]) => void) {}

  get shown(): Diagram {
    let diagram = this.confirmed;
    for (const item of this.pending) {
      item.result ??= applyBatch(diagram, item.batch.edits);
      diagram = item.result;
    }
    return diagram;
  }

  get stored(): Diagram {
    return this.confirmed;
  }

  get pendingIds(): string[] {
    return this.pending.map(({ batch }) => batch.id);
  }

  get unsaved(): QueuedBatch[] {
    return this.pending.filter(({ storedAs }) => storedAs === null).map(({ batch }) => batch);
  }

  get lastOrder(): number {
    return this.pending.at(-1)?.batch.order ?? 0;
  }

  add(batch: QueuedBatch, result: Diagram): void {
    this.pending.push({ batch, result, storedAs: null });
  }

  /** Batches that a closed tab, or another open one, has not had acknowledged. */
  adopt(batches: readonly QueuedBatch[]): void {
    const known = new Set(this.pendingIds);
    const added = batches.filter(({ id }) => !known.has(id)).map((batch) => ({ batch, result: null, storedAs: null }));
    if (added.length === 0) return;
    this.pending = [...this.pending, ...added].sort((left, right) => left.batch.order - right.batch.order);
    this.rebase();
  }

  /** On a new connection the server's word holds, even if it has gone back to a backup. */
  restart(version: Version): void {
    this.seq = -1;
    this.head = -1;
    for (const item of this.pending) item.storedAs = null;
    this.takeVersion(version);
  }

  takeVersion({ seq, diagram, stored }: Version): void {
    if (seq > this.seq) {
      this.seq = seq;
      this.head = Math.max(this.head, seq);
      this.confirmed = diagram;
      this.rebase();
    }
    const held = new Set(stored);
    this.drop(({ batch, storedAs }) => held.has(batch.id) || (storedAs !== null && storedAs <= this.seq));
    if (stored.length > 0) this.onSettled(stored);
  }

  takeEntries(head: number, entries: readonly Entry[]): void {
    this.head = Math.max(this.head, head);
    for (const { id, seq, edits } of entries) {
      if (seq === this.seq + 1) {
        this.seq = seq;
        const [first] = this.pending;
        // Our own next batch changes nothing on screen, down to the identity of the parts.
        if (first?.batch.id === id && first.result) {
          this.confirmed = first.result;
          this.pending.shift();
          if (first.storedAs === null) this.onSettled([id]);
          continue;
        }
        this.confirmed = applyBatch(this.confirmed, edits);
        this.rebase();
      }
      this.markStored(id, seq);
    }
  }

  /** The server does not send our own batch back, so its receipt stands for its entry. */
  takeReceipt(id: string, seq: number): void {
    const item = this.pending.find(({ batch }) => batch.id === id);
    this.takeEntries(seq, item ? [{ id, seq, edits: item.batch.edits }] : []);
  }

  /** The batch stays on screen until the confirmed diagram has reached it. */
  private markStored(id: string, seq: number): void {
    const item = this.pending.find(({ batch }) => batch.id === id);
    if (!item) return;
    if (item.storedAs === null) this.onSettled([id]);
    item.storedAs = seq;
    this.head = Math.max(this.head, seq);
    if (seq <= this.seq) this.drop((other) => other === item);
  }

  refuse(id: string): QueuedBatch | undefined {
    const item = this.pending.find(({ batch }) => batch.id === id);
    this.drop((other) => other === item);
    this.onSettled([id]);
    return item?.batch;
  }

  private drop(isOver: (item: Pending) => boolean): void {
    const kept = this.pending.filter((item) => !isOver(item));
    if (kept.length === this.pending.length) return;
    this.pending = kept;
    this.rebase();
  }

  private rebase(): void {
    for (const item of this.pending) item.result = null;
  }
}
