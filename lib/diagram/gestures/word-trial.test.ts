import { expect, it } from "vitest";
import type { Diagram } from "../types.ts";
import { drawn } from "./sketch.test-support.ts";
import { type Moment, markAt, momentsOf, partingStep, readTestWords, runnable } from "./word-trial.ts";

function moments(diagram: Diagram, word: string): Moment[] {
  const machine = runnable(diagram);
  if (!machine) throw new Error("It does not run.");
  return momentsOf(machine, word);
}

it("lights the states and arrows of each step, through ε-arrows, word labels and foreign symbols", () => {
  const diagram = drawn(["p", "q", "r"], ["p  q", "q ac r", "p b r"], ["r"]);
  const run = moments(diagram, "ac");
  const lit = [0, 1, 2].map((step) => markAt(diagram, "ac", run, step));
  expect(lit.map(({ states }) => states)).toEqual([["p", "q"], [], ["r"]]);
  expect(lit.map(({ arrows }) => arrows.map(({ read }) => read))).toEqual([[""], ["ac"], ["ac"]]);
  expect(run.map(({ isMidArrow, accepts }) => [isMidArrow, accepts])).toEqual([
    [false, false],
    [true, false],
    [false, true],
  ]);
});

it("finds the shortest prefix on which two machines differ", () => {
  const odd = drawn(["p", "q"], ["p a q", "q a p"], ["q"]);
  const one = drawn(["p", "q"], ["p a q"], ["q"]);
  expect(partingStep(moments(odd, "aaaa"), moments(one, "aaaa"))).toBe(3);
  expect(partingStep(moments(odd, "aa"), moments(one, "aa"))).toBeNull();
});

it("does not run a drawing without a start", () => {
  expect(runnable({ ...drawn(["p"]), start: null })).toBeNull();
});

it.each([
  ["ab, ba  ab", "ab", ["ab", "ba"]],
  ["", "ab", [""]],
  ["a λ", "ab", ["a", ""]],
  ["1,0 eps", "01,eps", ["1,0", "eps"]],
])("reads %j over %s as %j", (typed, alphabet, words) => {
  expect(readTestWords(typed, [...alphabet])).toEqual(words);
});
