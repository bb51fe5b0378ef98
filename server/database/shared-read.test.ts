import { expect, test, vi } from "vitest";
import { sharedRead } from "./shared-read";

test("callers that come together share a query, and a later one never gets its result", async () => {
  const finishes: (() => void)[] = [];
  const read = sharedRead(async (keys: readonly string[]) => {
    await new Promise<void>((resolve) => finishes.push(resolve));
    return keys.join("");
  });
  const early = [read("a"), read("b")];
  await vi.waitUntil(() => finishes.length === 1);
  const late = read("c");
  await vi.waitUntil(() => finishes.length === 2);
  for (const finish of finishes) finish();
  expect(await Promise.all([...early, late])).toEqual(["ab", "ab", "c"]);
});

test("a failed query does not fail the next", async () => {
  const read = sharedRead(async ([key]: readonly string[]) => (key === "bad" ? Promise.reject(new Error(key)) : key));
  await expect(read("bad")).rejects.toThrow("bad");
  expect(await read("good")).toBe("good");
});
