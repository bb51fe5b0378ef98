import { createCell } from "../diagram/observable.ts";
import type { Activity, Peer, Presence } from "../diagram/session.ts";
import { ACTIVITY_GAP_MILLISECONDS, type Attendee, LIVE_LIMITS, type Opened } from "./protocol.ts";
import type { Transport } from "./transport.ts";

const IDLE: Activity = { cursor: null, selection: [], dragging: [], view: null };

/** The others in one diagram, and what we show them of ourselves. */
export class PeerList implements Presence {
  private readonly peers = createCell<readonly Peer[]>([]);
  readonly get = this.peers.get;
  readonly subscribe = this.peers.subscribe;
  private readonly cleanups: (() => void)[];
  private seat: Pick<Opened, "peerId" | "canEdit"> | null = null;
  private own = IDLE;
  private gap = ACTIVITY_GAP_MILLISECONDS;
  private isUnsent = false;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly diagramId: string,
  ) {
    this.cleanups = [
      transport.on("attendees", (notice) => notice.diagramId === diagramId && this.setAttendees(notice.attendees)),
      transport.on("pace", ({ milliseconds }) => {
        this.gap = milliseconds;
      }),
      transport.on("activity", ({ diagramId: about, peerId, activity }) => {
        if (about !== diagramId) return;
        this.peers.set(this.get().map((peer) => (peer.id === peerId ? { ...peer, ...activity } : peer)));
      }),
    ];
  }

  readonly publish = (change: Partial<Activity>): void => {
    this.own = { ...this.own, ...change };
    this.send();
  };

  enter({ peerId, canEdit, attendees }: Opened): void {
    this.seat = { peerId, canEdit };
    this.gap = ACTIVITY_GAP_MILLISECONDS;
    this.setAttendees(attendees);
  }

  leave(): void {
    this.seat = null;
    if (this.get().length > 0) this.peers.set([]);
  }

  close(): void {
    this.leave();
    clearTimeout(this.pause);
    for (const cleanup of this.cleanups) cleanup();
  }

  private setAttendees(attendees: readonly Attendee[]): void {
    if (!this.seat) return;
    const known = new Map(this.get().map((peer) => [peer.id, peer]));
    const others = attendees.filter(({ id }) => id !== this.seat?.peerId);
    this.peers.set(others.map((attendee) => known.get(attendee.id) ?? { ...attendee, ...IDLE }));
    // Activity is not stored, so a newcomer has to be told.
    if (this.own !== IDLE) this.send();
  }

  private send(): void {
    this.isUnsent = true;
    if (this.pause !== undefined || !this.seat?.canEdit || this.get().length === 0) return;
    this.isUnsent = false;
    const selection = this.own.selection.slice(0, LIVE_LIMITS.selection);
    const dragging = this.own.dragging.slice(0, LIVE_LIMITS.selection);
    this.transport.send("activity", { diagramId: this.diagramId, activity: { ...this.own, selection, dragging } });
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (this.isUnsent) this.send();
    }, this.gap);
  }
}
