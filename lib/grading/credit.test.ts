import fc from "fast-check";
import { expect, it } from "vitest";
import { allWords, SEEDED, simulate } from "../automata/testing.ts";
import type { Automaton } from "../diagram/types.ts";
import { type Random, seededRandom } from "../exercises/random.ts";
import { applyRepair } from "./repair.ts";
import { disguised, graderFor, keyOf, randomDfa, randomEdit, tableDfa } from "./testing.ts";
import { tallyWords } from "./wrong-words.ts";

const AB = ["a", "b"];

function forAllSeeds(check: (random: Random) => void, numRuns = 300): void {
  fc.assert(
    fc.property(fc.integer(), (seed) => check(seededRandom(seed))),
    { ...SEEDED, numRuns },
  );
}

function withSlips(random: Random, key: Automaton, slips: number): Automaton {
  return Array.from({ length: slips }, () => randomEdit(random, key)).reduce(applyRepair, key);
}

it("gives 1 only to a correct answer, and at most 0.9 to a wrong one", () => {
  forAllSeeds((random) => {
    const key = randomDfa(random, 1 + random(12), AB, 10);
    const { verdict, score } = graderFor(key)(withSlips(random, key, random(4)));
    if (verdict === "correct") expect(score).toBe(1);
    else expect(score >= 0 && score <= 0.9).toBe(true);
  });
});

it("gives at most 0.9 however long the first wrong word is", () => {
  const evenLength = tableDfa(
    2,
    ["a"],
    (state) => 1 - state,
    (state) => state === 0,
  );
  const untilLong = tableDfa(
    500,
    ["a"],
    (state) => (state < 499 ? state + 1 : null),
    (state) => state % 2 === 0,
  );
  const { counterexample, score } = graderFor(evenLength)(untilLong);
  expect([counterexample?.word.length, score]).toEqual([500, 0.9]);
});

it("gives 0 for accepting everything or nothing, even one edit from right", () => {
  forAllSeeds((random) => {
    const key = randomDfa(random, 1 + random(6), AB);
    for (const accepting of [[], key.states.map(({ id }) => id)]) {
      const { verdict, score } = graderFor(key)({ ...key, accepting });
      expect(score).toBe(verdict === "correct" ? 1 : 0);
    }
  });
});

it("otherwise gives at least 0.7 for one slip in a DFA of four or more states", () => {
  forAllSeeds((random) => {
    const key = randomDfa(random, 4 + random(13), AB, 20 * random(2));
    const answer = withSlips(random, key, 1);
    fc.pre(keyOf(answer).size > 1);
    expect(graderFor(key)(answer).score).toBeGreaterThanOrEqual(0.7);
  });
});

it.each([2, 3, 4, 6, 8, 16])("averages under 0.2 on unrelated DFAs of %i states", (size) => {
  const random = seededRandom(size);
  for (const alphabet of [AB, ["a", "b", "c"]]) {
    const scores = Array.from({ length: 200 }, () => [
      randomDfa(random, size, alphabet),
      randomDfa(random, size, alphabet),
    ])
      .map(([key, answer]) => graderFor(key)(answer).score)
      // Tiny random DFAs often have the very same language, and are then not unrelated.
      .filter((score) => size > 2 || score < 1);
    expect(scores.reduce((sum, score) => sum + score) / scores.length).toBeLessThan(0.2);
  }
});

it("is not changed by renaming or reordering states", () => {
  forAllSeeds((random) => {
    const key = randomDfa(random, random(25) === 0 ? 200 : 2 + random(14), AB, 15);
    const answer = withSlips(random, key, 1 + random(3));
    const { verdict, score, counterexample } = graderFor(key)(answer);
    expect(graderFor(disguised(random, key))(disguised(random, answer))).toMatchObject({
      verdict,
      score,
      counterexample,
    });
  }, 150);
});

it("counts wrong words exactly as listing them does", () => {
  forAllSeeds((random) => {
    const [key, answer] = [randomDfa(random, 2, AB), randomDfa(random, 4, AB, 10)];
    const tally = tallyWords(keyOf(key), keyOf(answer));
    const weigh = (words: string[]): bigint =>
      words.reduce((sum, word) => sum + 2n ** BigInt(tally.longest - word.length), 0n);
    const words = allWords(AB, tally.longest);
    const inKey = new Set(words.filter((word) => simulate(key, word)));
    expect(tally).toMatchObject({
      all: weigh(words),
      inLanguage: weigh([...inKey]),
      wrong: weigh(words.filter((word) => inKey.has(word) !== simulate(answer, word))),
    });
  }, 8);
});
