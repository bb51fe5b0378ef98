import type { Socket } from "socket.io";
import type { Input, Notices, Opened } from "@/lib/live/protocol.ts";
import { userFromCookies } from "../auth/token";
import { authorizeTopic, type DiagramAccess, loadDiagram, type Viewer } from "../classroom/access";
import { Refusal } from "../refusal";
import { Turns } from "./pace";
import type { Room } from "./room";
import { channelOf, type Switchboard } from "./switchboard";
import { unlessRefused } from "./unless-refused";
import { authorizeWall, Wall } from "./wall";

const MOST_SEATS = 20;
const MOST_TOPICS = 200;

/** One diagram open on one socket. The access was loaded on opening, so an edit needs no query to be authorized. */
export interface Seat {
  readonly room: Room;
  readonly access: DiagramAccess;
  readonly shareToken: string | undefined;
}

function signedOut(): Refusal {
  return new Refusal("signed-out", "You are signed out, or signed in as someone else. Sign in again to go on.");
}

/** One socket: who it is, and all that it has been granted. Grants and rechecks take turns, so neither overtakes. */
export class Connection {
  /** Undefined until the cookie has been checked; null for a guest. It never becomes another person. */
  user: Viewer | null | undefined;
  checkedAt = Date.now();
  readonly turns = new Turns();
  private readonly seats = new Map<string, Seat>();
  private readonly topics = new Set<string>();
  private wall: Wall | null = null;
  private missedNews = false;
  private queuedRecheck: Promise<void> | null = null;

  constructor(
    readonly socket: Socket,
    readonly board: Switchboard,
  ) {}

  tell<Name extends keyof Notices>(name: Name, notice: Notices[Name]): void {
    this.socket.emit<string>(name, notice);
  }

  /** Call it within a turn. */
  async identify(): Promise<Viewer | null> {
    if (this.user === undefined) this.user = await userFromCookies(this.socket.handshake.headers.cookie);
    return this.user;
  }

  async signedInUser(): Promise<Viewer> {
    const user = await this.identify();
    if (!user) throw signedOut();
    return user;
  }

  seat(diagramId: string): Seat {
    const seat = this.seats.get(diagramId);
    if (!seat) throw new Refusal("not-found", "That diagram is not open, or you no longer have access to it.");
    return seat;
  }

  editorSeat(diagramId: string): Seat & { user: Viewer } {
    const seat = this.seat(diagramId);
    const { user, canEdit } = seat.access;
    if (!canEdit || !user) throw new Refusal("forbidden", "You may look at this diagram, but not change it.");
    return { ...seat, user };
  }

  async open({ diagramId, userId, shareToken, pending }: Input<"open">): Promise<Opened> {
    const user = await this.identify();
    // The page names the person it was made for, so that one person's unsent edits are never stored as another's.
    if (userId !== null && userId !== user?.id) throw signedOut();
    this.close(diagramId);
    if (this.seats.size >= MOST_SEATS) throw new Refusal("too-many", `A tab can have ${MOST_SEATS} diagrams open.`);
    const access = await loadDiagram(userId === null ? null : user, diagramId, shareToken);
    const room = await this.board.rooms.hold(diagramId);
    const peerId = this.socket.id;
    this.seats.set(diagramId, { room, access, shareToken });
    void this.socket.join(channelOf(diagramId));
    if (access.canEdit && user) {
      void this.socket.join(channelOf(diagramId, "editors"));
      this.board.attendance.enter(diagramId, { id: peerId, userId: user.id, name: user.name, isStaff: access.isStaff });
    }
    const version = await room.version(pending);
    this.board.cursorPace.forget(this);
    return { ...version, canEdit: access.canEdit, peerId, attendees: this.board.shownAttendees(diagramId) };
  }

  close(diagramId: string): void {
    const seat = this.seats.get(diagramId);
    if (!seat) return;
    this.seats.delete(diagramId);
    void this.socket.leave(channelOf(diagramId));
    void this.socket.leave(channelOf(diagramId, "editors"));
    if (seat.access.canEdit) this.board.attendance.leave(diagramId, this.socket.id);
    this.board.rooms.release(seat.room);
  }

  evict(diagramId: string): void {
    if (!this.seats.has(diagramId)) return;
    this.close(diagramId);
    this.tell("closed", { diagramId });
  }

  async watch(topic: string): Promise<void> {
    if (this.topics.size >= MOST_TOPICS) throw new Refusal("too-many", `A tab can watch ${MOST_TOPICS} things.`);
    await authorizeTopic(await this.signedInUser(), topic);
    this.topics.add(topic);
    void this.socket.join(topic);
  }

  unwatch(topic: string): void {
    if (this.topics.delete(topic)) void this.socket.leave(topic);
  }

  async follow(wanted: Input<"follow">): Promise<void> {
    this.unfollow();
    const diagramIds = await authorizeWall(await this.signedInUser(), wanted);
    this.wall = await Wall.open(this.board, wanted.courseId, diagramIds, (notice) => this.tell("wall", notice));
  }

  unfollow(): void {
    this.wall?.close();
    this.wall = null;
  }

  /** One that is in the middle of being granted something counts too: the grant may rest on what has just changed. */
  isTouchedBy(userIds: ReadonlySet<string>, diagramId: string | null): boolean {
    return this.turns.isBusy || userIds.has(this.user?.id ?? "") || this.seats.has(diagramId ?? "");
  }

  /** News was lost, so this is due for a recheck, and its topics for a fresh look. */
  distrust(): void {
    this.checkedAt = 0;
    this.missedNews = true;
  }

  /** Loads every grant again and takes away those that fail. If the database is down, it stays due. */
  recheck(): Promise<void> {
    this.queuedRecheck ??= this.turns.take(async () => {
      this.queuedRecheck = null;
      this.checkedAt = Date.now();
      await this.checkGrants().catch(() => {
        this.checkedAt = 0;
      });
    });
    return this.queuedRecheck;
  }

  private async checkGrants(): Promise<void> {
    if (this.user === undefined || this.socket.disconnected) return;
    const user = this.user && (await userFromCookies(this.socket.handshake.headers.cookie));
    if (this.user && !user) {
      // The browser comes straight back with the cookie it has now, which is a good one if it changed the password.
      this.releaseAll();
      this.socket.conn.close();
      return;
    }
    this.user = user;
    for (const [id, { access, shareToken }] of this.seats) {
      const now = await unlessRefused(loadDiagram(access.user && user, id, shareToken));
      if (now?.canEdit !== access.canEdit || now.isStaff !== access.isStaff) this.evict(id);
    }
    if (!user) return;
    const { missedNews } = this;
    for (const topic of this.topics) {
      const isRefused = (await unlessRefused(authorizeTopic(user, topic))) === null;
      if (isRefused) this.unwatch(topic);
      // The page fetches again, and so learns that it is shut out.
      if (isRefused || missedNews) this.tell("changed", { topic });
    }
    if (missedNews) this.missedNews = false;
    if (this.wall && !(await unlessRefused(authorizeWall(user, { courseId: this.wall.courseId, diagramIds: [] })))) {
      this.unfollow();
      this.tell("unfollowed", { error: "You are no longer on this course's staff." });
    }
  }

  releaseAll(): void {
    for (const diagramId of this.seats.keys()) this.close(diagramId);
    for (const topic of this.topics) this.unwatch(topic);
    this.unfollow();
  }
}
