import { performance } from "node:perf_hooks";
import { ACTIVITY_GAP_MILLISECONDS } from "@/lib/live/protocol.ts";
import type { Connection } from "./connection";

export const CURSOR_REVIEW_MILLISECONDS = 500;

/** Shares of the event loop's time. */
const [CALM, BUSY] = [0.4, 0.6];
const STEP = 1.5;
/** Cursors are never slowed to fewer than 200 messages a second in all, so a small class never notices. */
const MILLISECONDS_PER_MOVER = 5;
const LONGEST_GAP = 500;

export function nextGap(gap: number, utilization: number, movers: number): number {
  const wanted = utilization > BUSY ? gap * STEP ** 2 : utilization < CALM ? gap / STEP : gap;
  const longest = Math.min(LONGEST_GAP, movers * MILLISECONDS_PER_MOVER);
  return Math.round(Math.max(ACTIVITY_GAP_MILLISECONDS, Math.min(longest, wanted)));
}

/** Cursors are most of a class's messages and matter least: a busy server asks browsers to send them less often. */
export class CursorPace {
  private gap = ACTIVITY_GAP_MILLISECONDS;
  private reviewed = performance.eventLoopUtilization();
  private readonly movers = new Set<Connection>();
  private readonly told = new WeakMap<Connection, number>();

  noteMove(connection: Connection): void {
    this.movers.add(connection);
    if ((this.told.get(connection) ?? ACTIVITY_GAP_MILLISECONDS) === this.gap) return;
    this.told.set(connection, this.gap);
    connection.tell("pace", { milliseconds: this.gap });
  }

  /** A browser starts at the usual gap whenever it opens a diagram. */
  forget(connection: Connection): void {
    this.told.delete(connection);
  }

  review(): void {
    this.gap = nextGap(this.gap, performance.eventLoopUtilization(this.reviewed).utilization, this.movers.size);
    this.reviewed = performance.eventLoopUtilization();
    this.movers.clear();
  }
}
