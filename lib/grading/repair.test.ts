import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { firstDifference } from "../automata/equivalence.ts";
import { SEEDED, sketch } from "../automata/testing.ts";
import { dfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { seededRandom } from "../exercises/random.ts";
import { toArrowTable } from "./arrow-table.ts";
import { applyRepair, findRepair } from "./repair.ts";
import { searchRepair } from "./repair-search.ts";
import { disguised, everyEdit, graderFor, keyOf, randomDfa, randomEdit, tableDfa } from "./testing.ts";

const SYMBOLS = ["a", "b", "c"];

function isSame(key: Automaton, answer: Automaton): boolean {
  return firstDifference(dfaOf(key), dfaOf(answer)) === null;
}

/** By trying every edit, and every pair of edits. 3 stands for more than two. */
function fewestEdits(key: Automaton, answer: Automaton, mayRemove: boolean): number {
  const edits = everyEdit(answer, mayRemove);
  const once = edits.map((edit) => applyRepair(answer, edit));
  if (once.some((edited) => isSame(key, edited))) return 1;
  return once.some((edited, at) => edits.slice(at).some((edit) => isSame(key, applyRepair(edited, edit)))) ? 2 : 3;
}

it("finds as small a repair as trying every edit does", () => {
  const seen = new Set<number>();
  fc.assert(
    fc.property(fc.integer(), fc.boolean(), (seed, complete) => {
      const random = seededRandom(seed);
      const key = randomDfa(random, 2 + random(4), SYMBOLS.slice(0, 1 + random(2)), complete ? 0 : 20);
      let answer: Automaton = key;
      for (let slips = 2 + random(4); slips > 0; slips--) {
        const edit = randomEdit(random, answer);
        if (!complete || edit.kind !== "arrow" || edit.to !== null) answer = applyRepair(answer, edit);
      }
      fc.pre(!isSame(key, answer));
      const edits = findRepair(dfaOf(answer), keyOf(key), complete);
      seen.add(edits.length);
      expect(edits.length || 3).toBe(fewestEdits(key, answer, !complete));
      if (edits.length > 0)
        expect(graderFor(key, { complete })(edits.reduce(applyRepair, answer)).verdict).toBe("correct");
    }),
    { ...SEEDED, numRuns: 400 },
  );
  expect([...seen].sort()).toEqual([0, 1, 2]);
});

describe("a single slip gets a repair that really repairs it", () => {
  function expectRepaired(key: Automaton, slipped: readonly Automaton[]): void {
    const grade = graderFor(key);
    for (const answer of slipped) {
      const { verdict, repair } = grade(answer);
      if (verdict !== "correct") expect(repair && isSame(key, applyRepair(answer, repair))).toBe(true);
    }
  }

  it("whichever slip it is, with missing arrows and unreachable states", () => {
    fc.assert(
      fc.property(fc.integer(), (seed) => {
        const random = seededRandom(seed);
        const key = randomDfa(random, 1 + random(7), SYMBOLS.slice(0, 1 + random(3)), 25 * random(3));
        expectRepaired(
          key,
          everyEdit(key).map((edit) => applyRepair(key, edit)),
        );
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it.each([
    ["random", randomDfa(seededRandom(1), 500, SYMBOLS, 10)],
    [
      "a cycle",
      tableDfa(
        500,
        SYMBOLS,
        (state, symbol) => (symbol === 0 ? (state + 1) % 500 : state),
        (state) => state === 0,
      ),
    ],
    [
      "one word",
      tableDfa(
        500,
        ["a"],
        (state) => (state < 499 ? state + 1 : null),
        (state) => state === 499,
      ),
    ],
  ])("in 500 states: %s", (_, key) => {
    const random = seededRandom(2);
    expectRepaired(
      key,
      Array.from({ length: 12 }, () => applyRepair(key, randomEdit(random, key))),
    );
  });
});

it("removes an arrow only when the DFA need not be complete", () => {
  const key = sketch(["p a q"], ["q"]);
  const answer = sketch(["p a q", "q a q"], ["q"]);
  expect(graderFor(key)(answer).repair).toEqual({ kind: "arrow", from: "q", read: "a", to: null });
  expect(graderFor(key, { complete: true })(answer)).toMatchObject({ verdict: "incorrect", repair: null });
});

it("runs out of budget at the same count of steps, however the states are named and ordered", () => {
  const stepsNeeded = (key: Automaton, answer: Automaton): number => {
    const [table, minimal] = [toArrowTable(dfaOf(answer)), keyOf(key)];
    let [tooFew, enough] = [0, 1_000_000];
    while (enough - tooFew > 1) {
      const steps = (tooFew + enough) >> 1;
      if (searchRepair(table, minimal, { edits: 2, steps, mayRemoveArrows: true })) enough = steps;
      else tooFew = steps;
    }
    return enough;
  };
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = seededRandom(seed);
      const key = randomDfa(random, 4 + random(12), ["a", "b"], 15);
      const answer = [randomEdit(random, key), randomEdit(random, key)].reduce<Automaton>(applyRepair, key);
      fc.pre(!isSame(key, answer) && findRepair(dfaOf(answer), keyOf(key), false).length === 2);
      const needed = stepsNeeded(key, answer);
      expect(needed).toBeLessThan(1_000_000);
      expect(stepsNeeded(disguised(random, key), disguised(random, answer))).toBe(needed);
    }),
    SEEDED,
  );
});
