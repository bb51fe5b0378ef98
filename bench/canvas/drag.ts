import { type Browser, expect } from "@playwright/test";
import { CanvasDriver } from "@/e2e/support/canvas";
import { Seed } from "@/e2e/support/seed";
import type { TestServer } from "@/e2e/support/server";
import { toJson } from "@/server/database/json";
import { sample } from "./open";
import { processorClock } from "./processor-clock";

const DRAGGED = "q44";
const WARM_UP_FRAMES = 30;
const FRAMES = 300;

export interface DragFigures {
  /** Milliseconds of main-thread processor time in each frame: script, style, layout and paint. */
  readonly costs: readonly number[];
  /** The accessible names of the states and arrows whose elements changed at any time during the drag. */
  readonly redrawn: readonly string[];
  /** Those of the dragged state and its arrows. */
  readonly own: readonly string[];
}

/** Runs in the page, so it is text: the compiler would add helpers to a function that the page does not have. */
const WATCH_REDRAWS = `{
  window.redrawn = new Set();
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      for (const node of [target, ...addedNodes]) {
        const item = (node instanceof Element ? node : node.parentElement)?.closest(".react-flow__node, .react-flow__edge");
        if (item) redrawn.add(item.getAttribute("aria-label"));
      }
    }
  }).observe(document.querySelector(".diagram-canvas"), { subtree: true, childList: true, attributes: true, characterData: true });
}`;
const AFTER_PAINT = "new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))";

/** Drags a state round a circle with a real mouse, one move a frame, on a live diagram of the production build. */
export async function measureDragging(server: TestServer, browser: Browser): Promise<DragFigures> {
  const seed = new Seed(server);
  const user = await seed.user("Sample Student 1");
  const diagram = sample();
  const { id } = await server.database.diagram.create({ data: { ownerId: user.id, snapshot: toJson(diagram) } });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.context().addCookies([{ ...(await seed.cookie(user)), url: server.url }]);
  await page.goto(`${server.url}/diagrams/${id}`);
  const canvas = new CanvasDriver(page);
  await canvas.surface.waitFor();
  await expect(canvas.arrows).toHaveCount(diagram.transitions.length, { timeout: 60_000 });

  const devtools = await page.context().newCDPSession(page);
  const clock = await processorClock(devtools);
  const centre = await canvas.centreOf(DRAGGED);
  await page.evaluate(WATCH_REDRAWS);
  await canvas.pull(centre);
  const costs: number[] = [];
  for (let frame = -WARM_UP_FRAMES; frame < FRAMES; frame++) {
    const before = await clock();
    // Far enough that every move reaches a new grid point.
    await page.mouse.move(centre.x + 90 * Math.cos(frame / 8), centre.y + 90 * Math.sin(frame / 8));
    await devtools.send("Runtime.evaluate", { expression: AFTER_PAINT, awaitPromise: true });
    if (frame >= 0) costs.push((await clock()) - before);
  }
  const redrawn = await page.evaluate<string[]>("[...redrawn]");
  const own = (await canvas.contents()).filter((name) => name.split(" ").includes(DRAGGED));
  await page.close();
  return { costs, redrawn, own };
}
