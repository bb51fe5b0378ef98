import { Committer } from "./committer";
import { readHeads } from "./log";
import { Room, type RoomListener } from "./room";

/** The diagrams that this server has in memory: loaded by the first to hold one, dropped soon after the last lets go. */
export class Rooms {
  private readonly committer = new Committer();
  private readonly loaded = new Map<string, Room>();
  private readonly holders = new Map<Room, number>();

  constructor(private readonly listener: RoomListener) {}

  get size(): number {
    return this.loaded.size;
  }

  find(id: string): Room | undefined {
    return this.loaded.get(id);
  }

  /** An up-to-date room, kept until it is released. */
  async hold(id: string): Promise<Room> {
    const room = this.loaded.get(id) ?? new Room(id, this.committer, this.listener);
    this.loaded.set(id, room);
    this.holders.set(room, (this.holders.get(room) ?? 0) + 1);
    try {
      await room.refresh();
      return room;
    } catch (error) {
      this.release(room);
      throw error;
    }
  }

  release(room: Room): void {
    const count = (this.holders.get(room) ?? 0) - 1;
    if (count > 0) this.holders.set(room, count);
    else this.holders.delete(room);
  }

  forget(room: Room): void {
    if (this.loaded.get(room.id) === room) this.loaded.delete(room.id);
  }

  /** Unloads empty rooms, and finds commits that nobody told us of: Redis was down, or our own answer was lost. */
  async sweep(): Promise<void> {
    const isIdle = (room: Room): boolean => !this.holders.has(room) && !room.isBusy;
    for (const room of [...this.loaded.values()].filter(isIdle)) {
      await room.snapshot();
      if (isIdle(room)) this.forget(room);
    }
    if (this.loaded.size === 0) return;
    const known = [...this.loaded.values()].map((room) => ({ room, seq: room.seq }));
    const heads = await readHeads([...this.loaded.keys()]);
    const stale = known.filter(({ room, seq }) => {
      const head = heads.get(room.id) ?? -1;
      return head < seq || head > room.seq;
    });
    await Promise.allSettled(stale.map(({ room }) => room.refresh()));
  }

  async close(): Promise<void> {
    await Promise.all([...this.loaded.values()].map((room) => room.settled()));
    await this.committer.close();
  }
}
