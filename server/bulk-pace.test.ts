import { expect, test } from "vitest";
import { bulkWait } from "./bulk-pace";

test("only an account's further large requests wait, and never for long", () => {
  expect(bulkWait("one", 10_000, 0)).toBe(0);
  expect(bulkWait("one", 20, 1_000)).toBe(0);
  expect(bulkWait("other", 10_000, 1_000)).toBe(0);
  expect(bulkWait("one", 10_000, 1_000)).toBe(3_000);
  expect(bulkWait("one", 10_000, 1_000)).toBe(6_000);
  expect(bulkWait("one", 10_000, 11_000)).toBe(0);
});
