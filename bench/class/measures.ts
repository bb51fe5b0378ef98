import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";

/** What the simulated browsers saw during one stage. Times are in milliseconds. */
export class Tally {
  readonly edits: number[] = [];
  readonly grades: number[] = [];
  readonly errors: string[] = [];
}

export async function waitUntil(isDone: () => boolean | Promise<boolean>, seconds: number): Promise<boolean> {
  for (const end = performance.now() + seconds * 1_000; performance.now() < end; await delay(100)) {
    if (await isDone()) return true;
  }
  return false;
}

/** Works through the items, `width` at a time. */
export async function inParallel<Item>(
  items: readonly Item[],
  width: number,
  work: (item: Item, at: number) => Promise<unknown>,
): Promise<void> {
  const queue = items.entries();
  const lanes = Array.from({ length: width }, async () => {
    for (const [at, item] of queue) await work(item, at);
  });
  await Promise.all(lanes);
}

const TICKS_PER_SECOND = 100;

/** The fields of /proc/PID/stat, from the third on. */
function statOf(pid: number | string): number[] {
  try {
    return readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").map(Number);
  } catch {
    return [];
  }
}

export function cpuSeconds(pid: number): number {
  const [user, system] = statOf(pid).slice(11);
  return (user + system) / TICKS_PER_SECOND;
}

/** With its children, living and ended. */
export function familyCpuSeconds(pid: number): number {
  const processes = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
  const family = [statOf(pid), ...processes.map(statOf).filter(([, parent]) => parent === pid)];
  return family.flatMap((stat) => stat.slice(11, 15)).reduce((sum, ticks) => sum + ticks, 0) / TICKS_PER_SECOND;
}

/** Resident memory, now (VmRSS) or at its highest (VmHWM). */
export function megabytes(pid: number, which: "VmRSS" | "VmHWM"): number {
  return Number(readFileSync(`/proc/${pid}/status`, "utf8").match(`${which}:\\s+(\\d+)`)?.[1]) / 1024;
}
