import { type Browser, expect } from "@playwright/test";
import { Seed } from "@/e2e/support/seed";
import type { TestServer } from "@/e2e/support/server";
import { LIVE_LIMITS } from "@/lib/live/protocol.ts";
import { GROUP_SIZE, seedClass } from "../class/seed-class";
import { runStage } from "../class/stage";
import { Hall, Student } from "../class/student";
import { processorClock } from "./processor-clock";

const [WARM_UP_SECONDS, SECONDS] = [4, 15];

export interface WallFigures {
  readonly canvases: number;
  /** Of the main thread's time. */
  readonly busyShare: number;
  /** Milliseconds from each frame to the next. */
  readonly frameGaps: readonly number[];
}

/** Text, as in drag.ts. */
const WATCH_FRAMES = `{
  window.frameGaps = [];
  let last = performance.now();
  requestAnimationFrame(function note() {
    frameGaps.push(performance.now() - last);
    last = performance.now();
    requestAnimationFrame(note);
  });
}`;

/** An instructor watches a full page of groups, whose members all edit. */
export async function measureWall(server: TestServer, browser: Browser): Promise<WallFigures> {
  const canvases = LIVE_LIMITS.wallDiagrams;
  const { assignmentId, instructorLogin, places } = await seedClass(server, canvases * GROUP_SIZE);
  const seed = new Seed(server);
  const hall = new Hall(server.url);
  const students: Student[] = [];
  for (const place of places) {
    const { name, value } = await seed.cookie({ id: place.userId, sessionVersion: 0 });
    students.push(await Student.join(hall, place, `${name}=${value}`));
  }
  const instructor = await server.database.user.findFirstOrThrow({ where: { email: instructorLogin } });
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.context().addCookies([{ ...(await seed.cookie(instructor)), url: server.url }]);
  await page.goto(`${server.url}/assignments/${assignmentId}/room`);
  await expect(page.getByRole("button", { name: /^Project the work of/ })).toHaveCount(canvases, { timeout: 60_000 });

  const clock = await processorClock(await page.context().newCDPSession(page));
  const pids = { server: server.pid, postgres: server.postgresPid };
  await runStage(hall, students, pids, { seconds: WARM_UP_SECONDS });
  await page.evaluate(WATCH_FRAMES);
  const [spent, start] = [await clock(), performance.now()];
  const { errors } = await runStage(hall, students, pids, { seconds: SECONDS });
  const busyShare = ((await clock()) - spent) / (performance.now() - start);
  const frameGaps = await page.evaluate<number[]>("frameGaps");
  await page.close();
  for (const student of students) student.leave();
  if (errors.length > 0) throw new Error(errors[0]);
  return { canvases, busyShare, frameGaps };
}
