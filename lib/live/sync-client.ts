import type { Edit } from "../diagram/edits.ts";
import { type Attempt, GestureLog } from "../diagram/gesture-log.ts";
import { newId } from "../diagram/ids.ts";
import { createCell, setIfDifferent } from "../diagram/observable.ts";
import type { DiagramSession, SessionState } from "../diagram/session.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../diagram/types.ts";
import { type Outbox, type QueuedBatch, readWithin } from "./outbox.ts";
import { PeerList } from "./peer-list.ts";
import { type Batch, type Failure, isPassing, LIVE_LIMITS, type Notices, type Receipt } from "./protocol.ts";
import { Replica } from "./replica.ts";
import type { Transport } from "./transport.ts";

const TIMING = { firstRetry: 250, slowestRetry: 4_000, heartbeat: 20_000, outbox: 2_000 };
const PUSH_LENGTH = 48 * 1024;
const SLOWEST_UPLOAD_PER_MILLISECOND = 20;

export interface SyncOptions {
  readonly transport: Transport;
  readonly outbox: Outbox;
  readonly diagramId: string;
  /** Null for a guest with a link. */
  readonly userId: string | null;
  readonly shareToken?: string;
  /** A sentence for the user, such as why an edit was rolled back. */
  readonly onNotice?: (message: string) => void;
  readonly timing?: Partial<typeof TIMING>;
}

export interface SyncStatus {
  readonly isLoaded: boolean;
  /** Why the diagram cannot be opened. Unsaved batches stay in the outbox. */
  readonly denial: Failure | null;
  /** `saved` only when the server has committed everything that is shown. */
  readonly save: "saved" | "saving" | "offline";
  readonly unsaved: number;
  /** False when this browser cannot store, so that closing the tab would lose what is unsaved. */
  readonly isKeptLocally: boolean;
  /** Rises each time the diagram is opened afresh, after which things may have been missed. */
  readonly openings: number;
}

/**
 * Keeps one diagram in step with the server. It has one request out at a time, which is what keeps batches in order
 * through any mix of timeouts, resends and refusals.
 */
export class SyncClient {
  readonly status = createCell<SyncStatus>({
    isLoaded: false,
    denial: null,
    save: "saving",
    unsaved: 0,
    isKeptLocally: true,
    openings: 0,
  });
  readonly session: DiagramSession;
  readonly presence: PeerList;
  private readonly state = createCell<SessionState>({
    diagram: EMPTY_DIAGRAM,
    canUndo: false,
    canRedo: false,
    readOnly: true,
  });
  private readonly gestures = new GestureLog();
  private readonly replica = new Replica((ids) => this.options.outbox.remove(ids).catch(() => {}));
  private readonly timing: typeof TIMING;
  private readonly cleanups: (() => void)[];
  private canEdit = false;
  private isOpen = false;
  private isClosed = false;
  private isWorking = false;
  private isCheckDue = false;
  /** Rises when the server has forgotten us, which voids any answer still on its way. */
  private epoch = 0;
  private failures = 0;
  private failure: Failure | null = null;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private earlyEntries: Notices["entries"][] = [];

  constructor(readonly options: SyncOptions) {
    const { transport, diagramId } = options;
    this.timing = { ...TIMING, ...options.timing };
    this.presence = new PeerList(transport, diagramId);
    this.session = {
      get: this.state.get,
      subscribe: this.state.subscribe,
      perform: (edits) => this.perform(edits),
      undo: () => this.takeBack("undo"),
      redo: () => this.takeBack("redo"),
    };
    const heartbeat = setInterval(() => this.check(), this.timing.heartbeat);
    this.cleanups = [
      () => clearInterval(heartbeat),
      transport.connected.subscribe(() => this.reopen()),
      transport.on("closed", (notice) => notice.diagramId === diagramId && this.reopen()),
      transport.on("entries", (notice) => notice.diagramId === diagramId && this.receive(notice)),
    ];
    this.proceed();
  }

  /** The diagram as the server has confirmed it. */
  get confirmed(): { seq: number; diagram: Diagram } {
    return { seq: this.replica.seq, diagram: this.replica.stored };
  }

  /** Asks whether anything was missed, and takes over what other tabs have left unsent. */
  check(): void {
    this.isCheckDue = true;
    this.proceed();
  }

  close(): void {
    this.isClosed = true;
    this.epoch++;
    clearTimeout(this.retry);
    for (const cleanup of this.cleanups) cleanup();
    this.presence.close();
    this.options.transport.send("close", { diagramId: this.options.diagramId });
  }

  private perform(edits: readonly Edit[]): string | null {
    if (this.state.get().readOnly) return "This diagram is read-only.";
    const result = this.gestures.perform(this.replica.shown, edits);
    this.queue(result);
    return typeof result === "string" ? result : null;
  }

  private takeBack(way: "undo" | "redo"): void {
    const { readOnly, canUndo, canRedo } = this.state.get();
    if (readOnly || !(way === "undo" ? canUndo : canRedo)) return;
    const result = this.gestures[way](this.replica.shown);
    if (result === null) this.options.onNotice?.(`That has been changed since, so there was nothing to ${way}.`);
    if (typeof result === "string") this.options.onNotice?.(result);
    this.queue(result);
  }

  private queue(result: Attempt): void {
    if (result !== null && typeof result !== "string") {
      const batch = { id: newId(), edits: result.edits, order: Math.max(Date.now(), this.replica.lastOrder + 1) };
      this.replica.add(batch, result.after);
      this.options.outbox.add(batch).catch(() => setIfDifferent(this.status, { isKeptLocally: false }));
    }
    this.proceed();
  }

  private receive(notice: Notices["entries"]): void {
    if (this.isOpen) this.replica.takeEntries(notice.head, notice.entries);
    else this.earlyEntries.push(notice);
    this.proceed();
  }

  private reopen(): void {
    this.epoch++;
    this.isOpen = false;
    this.isWorking = false;
    this.isCheckDue = true;
    this.failures = 0;
    clearTimeout(this.retry);
    this.retry = undefined;
    this.presence.leave();
    this.proceed();
  }

  /** Starts the next request if one is due, and shows how things stand. */
  private proceed(): void {
    if (this.isClosed) return;
    const isFree = !this.isWorking && this.retry === undefined && this.options.transport.connected.get();
    const step = isFree ? this.nextStep() : null;
    if (step) void this.run(step);
    this.publish();
  }

  private nextStep(): ((epoch: number) => Promise<void>) | null {
    if (!this.isOpen) return this.status.get().denial && !this.isCheckDue ? null : this.open;
    if (this.replica.head > this.replica.seq) return this.catchUp;
    if (this.canEdit && this.replica.unsaved.length > 0) return this.push;
    return this.isCheckDue ? this.catchUp : null;
  }

  private async run(step: (epoch: number) => Promise<void>): Promise<void> {
    const { epoch } = this;
    this.isWorking = true;
    await step.call(this, epoch);
    if (epoch !== this.epoch) return;
    this.isWorking = false;
    this.proceed();
  }

  private async readOutbox(): Promise<{ kept: QueuedBatch[]; pending: string[] }> {
    const stored = await readWithin(this.options.outbox, this.timing.outbox);
    const known = new Set(this.replica.pendingIds);
    const kept = stored.filter(({ id }) => !known.has(id)).sort((left, right) => left.order - right.order);
    this.isCheckDue = false;
    return { kept, pending: [...known, ...kept.map(({ id }) => id)].slice(0, LIVE_LIMITS.pendingIds) };
  }

  private async open(epoch: number): Promise<void> {
    const { transport, diagramId, userId, shareToken } = this.options;
    const { kept, pending } = await this.readOutbox();
    if (epoch !== this.epoch) return;
    this.earlyEntries = [];
    const reply = await transport.request("open", { diagramId, userId, shareToken, pending }, 30_000);
    if (epoch !== this.epoch) return;
    if (!reply.ok) {
      if (!isPassing(reply)) setIfDifferent(this.status, { denial: reply });
      return this.fail(reply);
    }
    this.succeed();
    this.isOpen = true;
    this.canEdit = reply.value.canEdit;
    if (this.canEdit) this.replica.adopt(kept);
    this.replica.restart(reply.value);
    for (const { head, entries } of this.earlyEntries.splice(0)) this.replica.takeEntries(head, entries);
    this.presence.enter(reply.value);
    // The session first, so that nobody who waits for the load finds it empty.
    this.publish();
    setIfDifferent(this.status, { isLoaded: true, denial: null, openings: this.status.get().openings + 1 });
  }

  private async catchUp(epoch: number): Promise<void> {
    const { transport, diagramId } = this.options;
    const { kept, pending } = await this.readOutbox();
    if (epoch !== this.epoch) return;
    const { seq, head } = this.replica;
    const reply = await transport.request("catch-up", { diagramId, seq, pending });
    if (epoch !== this.epoch) return;
    if (!reply.ok) return this.fail(reply);
    if (this.canEdit) this.replica.adopt(kept);
    if (reply.value) this.replica.takeVersion(reply.value);
    // The server is itself behind, for a moment.
    if (this.replica.seq < head) this.fail(null);
    else this.succeed();
  }

  private async push(epoch: number): Promise<void> {
    const { transport, diagramId } = this.options;
    const { batches, length } = firstThatFit(this.replica.unsaved);
    const reply = await transport.request("push", { diagramId, batches }, length / SLOWEST_UPLOAD_PER_MILLISECOND);
    if (epoch !== this.epoch) return;
    // Sending a large batch again costs the server a lot, even to turn it down.
    if (!reply.ok) return this.fail(reply, length / 500);
    this.succeed();
    for (const receipt of reply.value) this.settle(receipt);
  }

  private settle(receipt: Receipt): void {
    if ("seq" in receipt) this.replica.takeReceipt(receipt.id, receipt.seq);
    else {
      const batch = this.replica.refuse(receipt.id);
      if (batch) this.gestures.forget(batch.edits);
      this.options.onNotice?.(`A change could not be saved, and was taken back. ${receipt.refused}`);
    }
  }

  private succeed(): void {
    this.failures = 0;
    this.failure = null;
  }

  private fail(failure: Failure | null, extraWait = 0): void {
    const { firstRetry, slowestRetry } = this.timing;
    this.failure = failure;
    const isRefused = failure !== null && !isPassing(failure);
    // A refused opening waits for the next heartbeat. Any other refusal means that the server has unseated us.
    this.isCheckDue = this.isOpen || !isRefused;
    if (isRefused) this.isOpen = false;
    const wait = Math.min(slowestRetry, firstRetry * 2 ** this.failures++) * (0.5 + Math.random() / 2);
    this.retry = setTimeout(() => {
      this.retry = undefined;
      this.proceed();
    }, wait + extraWait);
  }

  private publish(): void {
    const { canUndo, canRedo } = this.gestures;
    const diagram = this.canEdit ? this.replica.shown : this.replica.stored;
    const unsaved = this.replica.unsaved.length;
    const isCutOff = !this.options.transport.connected.get() || (this.failure && this.failure.kind !== "too-many");
    setIfDifferent(this.status, { unsaved, save: isCutOff ? "offline" : unsaved > 0 ? "saving" : "saved" });
    setIfDifferent(this.state, { diagram, canUndo, canRedo, readOnly: !this.canEdit });
  }
}

/** A large batch travels alone. */
function firstThatFit(unsaved: readonly Batch[]): { batches: Batch[]; length: number } {
  const batches: Batch[] = [];
  let length = 0;
  for (const { id, edits } of unsaved.slice(0, LIVE_LIMITS.batchesInPush)) {
    const added = JSON.stringify(edits).length;
    if (batches.length > 0 && length + added > PUSH_LENGTH) break;
    batches.push({ id, edits });
    length += added;
  }
  return { batches, length };
}
