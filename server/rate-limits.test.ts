import { describe, expect, it } from "vitest";
import { limitRate, type RateRule, refundRate } from "./rate-limits";
import { database } from "./runtime";
import { useTestRuntime } from "./testing/runtime";

useTestRuntime();

describe.each([false, true])("a rule with inMemory %s", (inMemory) => {
  const rule: RateRule = { name: `tries-${inMemory}`, points: 3, seconds: 600, message: "Too many tries.", inMemory };

  it("lets exactly its allowance through when uses come together, and counts each key alone", async () => {
    const results = await Promise.allSettled(Array.from({ length: 8 }, () => limitRate(rule, "together")));
    expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(3);
    await expect(limitRate(rule, "together")).rejects.toMatchObject({
      status: 429,
      message: "Too many tries. Try again in 10 minutes.",
    });
    await expect(limitRate(rule, "__proto__")).resolves.toBeUndefined();
  });

  it("gives back one use", async () => {
    await limitRate(rule, "forgiven", 3);
    await refundRate(rule, "forgiven");
    await limitRate(rule, "forgiven");
    await expect(limitRate(rule, "forgiven")).rejects.toThrow("Too many tries.");
  });
});

it("stores nothing of a key, however long or odd", async () => {
  await limitRate({ name: "odd", points: 1, seconds: 60 }, `hunter2\0${"x".repeat(1000)}`);
  const rows = await database().rateLimit.findMany({ where: { key: { startsWith: "odd:" } } });
  expect(rows.map(({ key }) => key.includes("hunter2"))).toEqual([false]);
});
