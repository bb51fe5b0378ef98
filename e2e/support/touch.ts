import type { Page } from "@playwright/test";
import type { Point } from "@/lib/diagram/types";

const STEPS = 5;

/** Slides one finger along each path, all at once. Playwright itself can only tap. */
export async function swipe(page: Page, ...paths: readonly (readonly [Point, Point])[]): Promise<void> {
  const device = await page.context().newCDPSession(page);
  for (let step = 0; step <= STEPS; step++) {
    const along = (from: number, to: number): number => from + ((to - from) * step) / STEPS;
    const touchPoints = paths.map(([from, to], id) => ({ id, x: along(from.x, to.x), y: along(from.y, to.y) }));
    await device.send("Input.dispatchTouchEvent", { type: step === 0 ? "touchStart" : "touchMove", touchPoints });
  }
  await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await device.detach();
}
