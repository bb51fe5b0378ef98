import { expect, onTestFinished, test, vi } from "vitest";
import { atMostEvery } from "./pace";

test("a burst for one key is acted on at its start and after its end, and holds up no other key", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const acts = [];
  const call = atMostEvery(100, (key) => acts.push(key));
  for (const key of "aaba") call(key);
  expect(acts.join("")).toBe("ab");
  vi.advanceTimersByTime(1_000);
  expect(acts.join("")).toBe("aba");
  call("b");
  expect(acts.join("")).toBe("abab");
});
