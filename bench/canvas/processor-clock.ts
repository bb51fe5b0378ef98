import type { CDPSession } from "@playwright/test";

/** Reads the milliseconds of processor time that the page's main thread has used. */
export async function processorClock(devtools: CDPSession): Promise<() => Promise<number>> {
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    const seconds = (metric: string): number => metrics.find(({ name }) => name === metric)?.value ?? Number.NaN;
    // Answering this benchmark's own questions is no part of a frame.
    return 1000 * (seconds("TaskDuration") - seconds("DevToolsCommandDuration"));
  };
}
