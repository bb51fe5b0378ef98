import { expect, it } from "vitest";
import { finishName, nextName, toggleMember } from "./names.ts";

it.each([
  [[], "q0"],
  [["q0", "q2"], "q1"],
  [["s1", "s2"], "s3"],
  [["1", "2"], "3"],
  [["A", "B"], "C"],
  [["B", "A"], "q0"],
  [["q0", "{q0,q1}"], "q1"],
  [["__proto__"], "q0"],
])("the name after %j is %s", (names, next) => {
  expect(nextName(names)).toBe(next);
});

it.each([
  [" {q0,q1 ", "{q0,q1}"],
  ["{q0, ", "{q0}"],
  ["{q0}", "{q0}"],
  ["{{a},{b}", "{{a},{b}}"],
  ["{", "∅"],
  ["1,2", "1,2"],
])("typing %j names a state %s", (typed, name) => {
  expect(finishName(typed)).toBe(name);
});

it("builds a set name in the given machine's order", () => {
  const order = ["q0", '"1,2"', "q2"];
  expect(toggleMember("q7", "q2", order)).toBe("{q2}");
  expect(toggleMember("{q2", "q0", order)).toBe("{q0,q2}");
  expect(toggleMember('{q0,"1,2"}', "q0", order)).toBe('{"1,2"}');
  expect(toggleMember("{q0}", "q0", order)).toBe("∅");
});
