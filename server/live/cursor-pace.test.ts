import { expect, test } from "vitest";
import { nextGap } from "./cursor-pace";

function settle(gap: number, utilization: number, movers: number): number {
  const next = nextGap(gap, utilization, movers);
  return next === gap ? gap : settle(next, utilization, movers);
}

test("cursors slow down only when many move on a busy server, and recover", () => {
  expect(settle(60, 1, 10)).toBe(60);
  expect(settle(60, 0.3, 100)).toBe(60);
  expect(settle(60, 1, 40)).toBe(200);
  expect(settle(60, 1, 1_000)).toBe(500);
  expect(settle(500, 0.1, 100)).toBe(60);
});
