import type { Input, Notices } from "@/lib/live/protocol.ts";
import { loadCourse, type Viewer } from "../classroom/access";
import { database, runtime } from "../runtime";
import { repeat } from "./pace";
import type { Room } from "./room";
import type { Switchboard } from "./switchboard";

const TICK_MILLISECONDS = 1_000;
/** A diagram this heavy waits one more tick between updates; the largest is sent about every ten seconds. */
const WEIGHT_PER_TICK = 1_000;

/** Those of the diagrams that are work in the course, for its staff. */
export async function authorizeWall(user: Viewer, { courseId, diagramIds }: Input<"follow">): Promise<string[]> {
  const { course } = await loadCourse(user, courseId, "assistant");
  const workspaces = await database().workspace.findMany({
    where: { diagramId: { in: [...diagramIds] }, problem: { assignment: { courseId: course.id } } },
    select: { diagramId: true },
  });
  return workspaces.map(({ diagramId }) => diagramId);
}

interface Followed {
  readonly room: Room;
  sentSeq: number;
  sentOnline: string;
  ticksToWait: number;
}

/** Follows many diagrams from memory, in one message a second at most, without being seen in any. */
export class Wall {
  private readonly followed: Followed[];
  private readonly stop: () => void;

  static async open(
    board: Switchboard,
    courseId: string,
    diagramIds: readonly string[],
    send: (notice: Notices["wall"]) => void,
  ): Promise<Wall> {
    const rooms: Room[] = [];
    try {
      // One at a time, which leaves the pool to the students.
      for (const id of diagramIds) rooms.push(await board.rooms.hold(id));
    } catch (error) {
      for (const room of rooms) board.rooms.release(room);
      throw error;
    }
    return new Wall(board, courseId, rooms, send);
  }

  private constructor(
    private readonly board: Switchboard,
    readonly courseId: string,
    rooms: readonly Room[],
    private readonly send: (notice: Notices["wall"]) => void,
  ) {
    this.followed = rooms.map((room) => ({ room, sentSeq: -1, sentOnline: "", ticksToWait: 0 }));
    this.tick();
    const report = (error: unknown): void => runtime().log.error({ err: error }, "Could not update a wall");
    this.stop = repeat(TICK_MILLISECONDS, () => this.tick(), report);
  }

  private tick(): void {
    const tiles: Notices["wall"]["tiles"][number][] = [];
    for (const followed of this.followed) {
      const { room } = followed;
      const online = this.board.attendance.peopleIn(room.id);
      const onlineText = JSON.stringify(online);
      const redraw = followed.ticksToWait-- <= 0 && room.seq !== followed.sentSeq;
      if (!redraw && onlineText === followed.sentOnline) continue;
      followed.sentOnline = onlineText;
      tiles.push({ diagramId: room.id, online, lastEditAt: room.lastEditAt, ...(redraw && { diagram: room.diagram }) });
      if (!redraw) continue;
      followed.sentSeq = room.seq;
      followed.ticksToWait = Math.floor(room.weight / WEIGHT_PER_TICK);
    }
    if (tiles.length > 0) this.send({ tiles });
  }

  close(): void {
    this.stop();
    for (const { room } of this.followed) this.board.rooms.release(room);
  }
}
