import { chromium } from "@playwright/test";
import { chromiumOptions } from "@/e2e/support/chromium";
import build from "@/e2e/support/global-setup";
import { TestServer } from "@/e2e/support/server";
import { quantile } from "../quantile";
import { measureDragging } from "./drag";
import { measureOpening } from "./open";
import { measureWall } from "./wall";

const FRAME_MILLISECONDS = 16;
const OPENING_RATIO = 2;

function report(isMet: boolean, line: string): void {
  console.log(`${isMet ? "met   " : "MISSED"}  ${line}`);
  if (!isMet) process.exitCode = 1;
}

build();
// First, since a browser ends with this process and a server would outlive it.
const browser = await chromium.launch(chromiumOptions());
const server = await TestServer.start();
try {
  const { costs, redrawn, own } = await measureDragging(server, browser);
  const [median, p95] = [quantile(costs, 0.5), quantile(costs, 0.95)];
  const others = redrawn.filter((name) => !own.includes(name));
  console.log(`Dragging one of 100 states among 300 arrows, for ${costs.length} frames:`);
  report(
    p95 < FRAME_MILLISECONDS,
    `a frame costs ${p95.toFixed(1)} ms at p95 and ${median.toFixed(1)} ms at the median (target: under ${FRAME_MILLISECONDS} ms)`,
  );
  report(
    others.length === 0 && redrawn.length === own.length,
    `${redrawn.length} of 400 elements were redrawn; the state and its arrows are ${own.length}${others.map((name) => `\n          also: ${name}`).join("")}`,
  );

  const { fresh, logged, ratio } = await measureOpening(server);
  console.log("Opening a diagram of that size:");
  report(
    ratio <= OPENING_RATIO,
    `${logged.toFixed(1)} ms with 50,000 logged edits and ${fresh.toFixed(1)} ms with none: ${ratio.toFixed(2)} times (target: at most ${OPENING_RATIO})`,
  );

  const wall = await measureWall(server, browser);
  console.log(`The live room, with ${wall.canvases} canvases that each change twice a second:`);
  console.log(
    `        the main thread is ${(100 * wall.busyShare).toFixed(0)}% busy; frames come ${quantile(wall.frameGaps, 0.95).toFixed(0)} ms apart at p95 and ${quantile(wall.frameGaps, 1).toFixed(0)} ms at most`,
  );
} finally {
  await browser.close();
  await server.dispose();
}
