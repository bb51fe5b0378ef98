import { setTimeout as delay } from "node:timers/promises";

/** Parts are states, arrows, typed answers or edits. The largest diagram has about 10,000. */
const PARTS_PER_SECOND = 2_500;
const SMALL_PARTS = 250;
/** Below a browser's patience with a request. */
const LONGEST_WAIT_MS = 6_000;

const freeAt = new Map<string, number>();

/**
 * How long an account's large request must wait for its earlier ones to be paid off. Each takes the event loop for tens
 * of milliseconds, which the class would feel if they came back to back. Small ones, and the first, never wait.
 */
export function bulkWait(account: string, parts: number, now: number): number {
  if (parts <= SMALL_PARTS) return 0;
  for (const [other, time] of freeAt) if (time <= now) freeAt.delete(other);
  const wait = Math.min(LONGEST_WAIT_MS, (freeAt.get(account) ?? now) - now);
  freeAt.set(account, now + wait + (parts / PARTS_PER_SECOND) * 1_000);
  return wait;
}

/** It only delays, so that nothing is refused at a deadline. */
export async function paceBulk(account: string, parts: number): Promise<void> {
  const wait = bulkWait(account, parts, performance.now());
  if (wait > 0) await delay(wait);
}
