import { LIVE_LIMITS } from "@/lib/live/protocol.ts";
import { ask } from "./http";
import type { Class } from "./seed-class";
import type { Hall } from "./student";
import { insist, openTab } from "./tab";

/** As in components/live/refresh-on.tsx and the live room's page. */
const REFRESH_GAP_MS = 2_000;
const REFRESH_EVERY_MS = 15_000;

/** Keeps the live room open, following a page of canvases and refreshing as a browser does. Gives the way to close it. */
export async function openWall(hall: Hall, { courseId, assignmentId, places }: Class, cookie: string) {
  const url = `${hall.origin}/assignments/${assignmentId}/room`;
  let [isStale, isRefreshing, refreshedAt] = [false, false, 0];

  async function load(address: string, headers: Record<string, string>): Promise<void> {
    [isStale, isRefreshing, refreshedAt] = [false, true, performance.now()];
    const { status, text } = await ask(address, { cookie, ...headers });
    if (status !== 200 || !text.includes("Group 1")) hall.tally.errors.push(`live room: status ${status}`);
    isRefreshing = false;
  }

  await load(url, {});
  const tab = await openTab(hall.origin, cookie);
  const diagramIds = [...new Set(places.map(({ diagramId }) => diagramId))].slice(0, LIVE_LIMITS.wallDiagrams);
  tab.on("changed", () => {
    isStale = true;
  });
  await insist(tab, "watch", { topic: `staff:${courseId}` });
  await insist(tab, "follow", { courseId, diagramIds });
  const timer = setInterval(() => {
    const isDue = performance.now() - refreshedAt > (isStale ? REFRESH_GAP_MS : REFRESH_EVERY_MS);
    if (isDue && !isRefreshing) void load(`${url}?_rsc`, { rsc: "1" });
  }, 100).unref();
  return function close(): void {
    if (!tab.socket.connected) hall.tally.errors.push("live room: disconnected");
    clearInterval(timer);
    tab.socket.disconnect();
  };
}
