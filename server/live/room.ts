import { setTimeout } from "node:timers/promises";
import { applyBatch } from "@/lib/diagram/apply.ts";
import { exceededLimit, partCount } from "@/lib/diagram/size.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import type { Batch, Entry, Receipt, Version } from "@/lib/live/protocol.ts";
import { runtime } from "../runtime";
import type { Committer } from "./committer";
import { findStored, readTails, replay, writeSnapshot } from "./log";
import { createPacer, Turns } from "./pace";
import { diagramGone } from "./store";

export const SNAPSHOT_AFTER = { batches: 100, edits: 5_000, length: 256 * 1024 };
const ATTEMPTS = 30;

/** A batch that has passed the schema, with the text to store. */
export interface CheckedBatch extends Batch {
  readonly json: string;
}

/** Which batches of a push the database had, asked when the room had just caught up to `head`. */
interface Lookup {
  readonly head: number;
  readonly stored: ReadonlyMap<string, number>;
}

export interface Author {
  readonly userId: string;
  readonly socketId: string;
}

export interface RoomListener {
  /**
   * The room has moved on to `head`. Entries may be missing when it jumped to a snapshot. The socket that they came from,
   * if it is on this server, learns the same from its receipts.
   */
  advanced(diagramId: string, head: number, entries: readonly Entry[], fromSocketId?: string): void;
  /** This server stored these. */
  committed(diagramId: string, entries: readonly Entry[], length: number): void;
  /** The diagram was deleted, or the database went back in time: what this room holds is void. */
  voided(room: Room): void;
}

/** This server's copy of one open diagram. Only a cache: it holds committed batches, and the database has the say. */
export class Room {
  diagram: Diagram = EMPTY_DIAGRAM;
  /** -1 until loaded. */
  seq = -1;
  lastEditAt: number | null = null;
  private snapshotSeq = 0;
  private sinceSnapshot = { edits: 0, length: 0 };
  private isVoid = false;
  private nextRefresh: Promise<void> | null = null;
  private readonly reads = new Turns();
  private readonly writes = new Turns();
  private readonly snapshots = new Turns();

  constructor(
    readonly id: string,
    private readonly committer: Committer,
    private readonly listener: RoomListener,
  ) {}

  get isBusy(): boolean {
    return this.writes.isBusy || this.snapshots.isBusy;
  }

  /** Roughly what one more batch costs to apply. */
  get weight(): number {
    return partCount(this.diagram);
  }

  /** Takes in everything committed before this call. Callers that come together share one query. */
  refresh(): Promise<void> {
    this.nextRefresh ??= this.reads.take(async () => {
      this.nextRefresh = null;
      const { seq, diagram } = this;
      const [tail] = await readTails([this.id], seq);
      if (!this.isVoid && (!tail || tail.head < seq)) {
        this.isVoid = true;
        this.listener.voided(this);
      }
      if (this.isVoid) throw diagramGone();
      this.snapshotSeq = Math.max(this.snapshotSeq, tail.snapshotSeq);
      const latest = await replay(tail.snapshot ?? diagram, tail.entries);
      this.advance(tail.head, latest, tail.entries, tail.lastEditAt?.getTime() ?? null);
    });
    return this.nextRefresh;
  }

  /** Entries that another server stored. False when they do not follow on, and a refresh is needed. */
  absorb(head: number, entries: readonly Entry[]): boolean {
    if (head <= this.seq) return true;
    if (entries[0]?.seq !== this.seq + 1) return false;
    const latest = entries.reduce((diagram, { edits }) => applyBatch(diagram, edits), this.diagram);
    this.advance(head, latest, entries, Date.now());
    return true;
  }

  async version(pending: readonly string[]): Promise<Version> {
    // Taken first: whatever this version holds was committed before the search for it begins.
    const { seq, diagram } = this;
    const found = await findStored(this.id, pending);
    return { seq, diagram, stored: [...found].filter(([, at]) => at <= seq).map(([id]) => id) };
  }

  /** Stores the batches in order, but for resends and those past a limit. Answers only after the commit. */
  push(author: Author, batches: readonly CheckedBatch[]): Promise<Receipt[]> {
    return this.writes.take(async () => {
      if (this.isVoid) throw diagramGone();
      let lookup: Lookup | null = null;
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const receipts = await this.tryToStore(author, batches, lookup);
        if (receipts) return receipts;
        if (attempt > 0) await setTimeout(Math.random() * 5 * attempt);
        await this.refresh();
        const ids = batches.map(({ id }) => id);
        lookup = { head: this.seq, stored: await findStored(this.id, ids) };
      }
      throw new Error(`Diagram ${this.id} stayed locked`);
    });
  }

  /** The first try hopes for the best and has no lookup. Null means look again. */
  private async tryToStore(
    { userId: authorId, socketId }: Author,
    batches: readonly CheckedBatch[],
    lookup: Lookup | null,
  ): Promise<Receipt[] | null> {
    const pace = createPacer();
    const head = this.seq;
    let { diagram } = this;
    const receipts: Receipt[] = [];
    const accepted: CheckedBatch[] = [];
    for (const batch of batches) {
      const { id, edits } = batch;
      const seq = lookup?.stored.get(id);
      if (seq !== undefined) {
        receipts.push({ id, seq });
        continue;
      }
      const next = applyBatch(diagram, edits);
      const refused = exceededLimit(next, diagram);
      // A refusal must rest on the stored diagram, and never fall on a resend of what that already holds.
      if (refused && lookup?.head !== head) return null;
      if (refused) receipts.push({ id, refused });
      else {
        diagram = next;
        receipts.push({ id, seq: head + accepted.push(batch) });
      }
      await pace();
    }
    if (accepted.length === 0) return receipts;
    if (!(await this.committer.append({ diagramId: this.id, head, authorId, batches: accepted }))) return null;

    const entries = accepted.map(({ id, edits }, at) => ({ id, edits, seq: head + at + 1 }));
    const length = accepted.reduce((sum, { json }) => sum + json.length, 0);
    this.advance(head + entries.length, diagram, entries, Date.now(), socketId);
    this.listener.committed(this.id, entries, length);
    this.snapshotIfDue(entries, length);
    return receipts;
  }

  private advance(
    head: number,
    diagram: Diagram,
    entries: readonly Entry[],
    lastEditAt: number | null,
    fromSocketId?: string,
  ): void {
    if (head <= this.seq || this.isVoid) return;
    const previous = this.seq;
    this.seq = head;
    this.diagram = diagram;
    this.lastEditAt = lastEditAt;
    const unseen = entries.filter(({ seq }) => seq > previous);
    if (previous >= 0) this.listener.advanced(this.id, head, unseen, fromSocketId);
  }

  private snapshotIfDue(entries: readonly Entry[], length: number): void {
    const since = this.sinceSnapshot;
    since.length += length;
    for (const { edits } of entries) since.edits += edits.length;
    const isDue =
      this.seq - this.snapshotSeq >= SNAPSHOT_AFTER.batches ||
      since.edits >= SNAPSHOT_AFTER.edits ||
      since.length >= SNAPSHOT_AFTER.length;
    if (isDue && !this.snapshots.isBusy) void this.snapshot();
  }

  /** Only shortens the next load, so a failure loses nothing. */
  snapshot(): Promise<void> {
    return this.snapshots.take(async () => {
      const { seq, diagram } = this;
      if (seq <= this.snapshotSeq || this.isVoid) return;
      this.sinceSnapshot = { edits: 0, length: 0 };
      try {
        await writeSnapshot(this.id, seq, diagram, this.snapshotSeq);
        this.snapshotSeq = Math.max(this.snapshotSeq, seq);
      } catch (error) {
        runtime().log.warn({ err: error, diagramId: this.id }, "Could not write a snapshot");
      }
    });
  }

  async settled(): Promise<void> {
    await this.writes.settled();
    await this.snapshots.settled();
  }
}
