import type { Server } from "socket.io";
import type { Attendee, Entry, Notices } from "@/lib/live/protocol.ts";
import { Attendance } from "./attendance";
import { Bus, type BusListener, type News } from "./bus";
import type { Connection } from "./connection";
import { CursorPace } from "./cursor-pace";
import { atMostEvery } from "./pace";
import type { Room, RoomListener } from "./room";
import { Rooms } from "./rooms";

/** Past this, other servers are told only the new head, and read the batches from the database. */
const RELAYED_LENGTH = 32 * 1024;
/** A link sent to a whole class must not make every cursor cost a message for each student. */
const SHOWN_ATTENDEES = 30;
const ROLL_DELAY_MILLISECONDS = 100;
/** In a rush, every staff tab would otherwise get a message for every grade. */
const ANNOUNCEMENT_GAP_MILLISECONDS = 100;

/** The Socket.IO room of those who have a diagram open; chat goes only to those who may edit it. */
export function channelOf(diagramId: string, audience: "readers" | "editors" = "readers"): string {
  return `${audience}:${diagramId}`;
}

/** Carries what happens on any server to the sockets of this one. */
export class Switchboard implements RoomListener, BusListener {
  readonly connections = new Set<Connection>();
  readonly rooms: Rooms = new Rooms(this);
  readonly attendance = new Attendance((diagramId, isHere) => this.rollChanged(diagramId, isHere));
  readonly cursorPace = new CursorPace();
  readonly bus: Bus;
  private readonly changedRolls = new Map<string, boolean>();
  private readonly announce = atMostEvery(ANNOUNCEMENT_GAP_MILLISECONDS, (topic) =>
    this.tell(topic, "changed", { topic }),
  );

  constructor(private readonly io: Server) {
    this.bus = new Bus(io, this);
  }

  /** Acts on the news here, and on every other server. */
  spread(news: News): void {
    this.heard(news, "");
    this.bus.publish(news);
  }

  shownAttendees(diagramId: string): Attendee[] {
    return this.attendance.of(diagramId).slice(0, SHOWN_ATTENDEES);
  }

  heard(news: News, serverId: string): void {
    switch (news.kind) {
      case "entries": {
        const room = this.rooms.find(news.notice.diagramId);
        // If this fails too, the sweep tries again.
        if (room && !room.absorb(news.notice.head, news.notice.entries)) room.refresh().catch(() => {});
        break;
      }
      case "activity":
        this.tell(channelOf(news.notice.diagramId), "activity", news.notice, news.notice.peerId);
        break;
      case "chat":
        this.tell(channelOf(news.notice.diagramId, "editors"), "chat", news.notice);
        break;
      case "roll":
        this.attendance.hear(serverId, news.roll, news.isWhole);
        break;
      case "announce":
        this.announce(news.topic);
        break;
      case "recheck": {
        const userIds = new Set(news.userIds);
        for (const connection of this.connections) {
          if (connection.isTouchedBy(userIds, news.diagramId)) void connection.recheck();
        }
        break;
      }
    }
  }

  missed(): void {
    for (const connection of this.connections) connection.distrust();
  }

  lost(serverId: string): void {
    this.attendance.hear(serverId, [], true);
  }

  advanced(diagramId: string, head: number, entries: readonly Entry[], fromSocketId?: string): void {
    this.tell(channelOf(diagramId), "entries", { diagramId, head, entries }, fromSocketId);
  }

  committed(diagramId: string, entries: readonly Entry[], length: number): void {
    const head = entries[entries.length - 1].seq;
    this.bus.publish({ kind: "entries", notice: { diagramId, head, entries: length > RELAYED_LENGTH ? [] : entries } });
  }

  voided(room: Room): void {
    this.rooms.forget(room);
    for (const connection of this.connections) connection.evict(room.id);
  }

  private tell<Name extends keyof Notices>(
    channel: string,
    name: Name,
    notice: Notices[Name],
    exceptSocketId?: string,
  ): void {
    if (!this.io.sockets.adapter.rooms.has(channel)) return;
    this.io.local
      .to(channel)
      .except(exceptSocketId ?? [])
      .emit<string>(name, notice);
  }

  private rollChanged(diagramId: string, isHere: boolean): void {
    if (this.changedRolls.size === 0) setTimeout(() => this.sendRolls(), ROLL_DELAY_MILLISECONDS).unref();
    this.changedRolls.set(diagramId, isHere || this.changedRolls.get(diagramId) === true);
  }

  private sendRolls(): void {
    const ours = [...this.changedRolls].filter(([, isHere]) => isHere).map(([id]) => id);
    if (ours.length > 0) this.bus.publish({ kind: "roll", roll: this.attendance.roll(ours), isWhole: false });
    for (const diagramId of this.changedRolls.keys()) {
      this.tell(channelOf(diagramId), "attendees", { diagramId, attendees: this.shownAttendees(diagramId) });
    }
    this.changedRolls.clear();
  }
}
