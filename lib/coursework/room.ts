import type { Given } from "../exercises/index.ts";

/** One student or group in the live room. */
export interface Seat {
  readonly id: string;
  readonly name: string;
  /** Null until they open the problem. */
  readonly canvas: { readonly workspaceId: string; readonly diagramId: string } | null;
  /** Their own, when the problem has variants. */
  readonly given: Given | null;
  readonly isDone: boolean;
  readonly wrongAttempts: number;
  readonly helpRequestedAt: number | null;
  readonly onlineCount: number;
  /** The last edit, or else when the problem was opened. */
  readonly activeAt: number | null;
}

export type SeatState = "help" | "stuck" | "working" | "done" | "away" | "not-started";

export const STUCK_AFTER_MINUTES = 5;
export const STUCK_AFTER_WRONG_ATTEMPTS = 3;

/** Stuck is being there without getting anywhere: no edit for a while, or several wrong attempts. */
export function stateOf(seat: Seat, now: number): SeatState {
  if (seat.helpRequestedAt !== null) return "help";
  if (seat.isDone) return "done";
  if (!seat.canvas) return "not-started";
  if (seat.onlineCount === 0) return "away";
  const isIdle = now - (seat.activeAt ?? now) > STUCK_AFTER_MINUTES * 60_000;
  return isIdle || seat.wrongAttempts >= STUCK_AFTER_WRONG_ATTEMPTS ? "stuck" : "working";
}
