import fc from "fast-check";
import { expect, it } from "vitest";
import { APP_BUDGET } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import { toAutomaton } from "../automata/names.ts";
import { toDfa } from "../automata/subset.ts";
import { allWords, anyDfa, anyNfa, nthFromEnd, SEEDED, simulate, sketch, unwrap } from "../automata/testing.ts";
import { nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { seededRandom } from "../exercises/random.ts";
import { gradeDfa } from "./dfa-answer.ts";
import type { Grade } from "./grade.ts";
import { gradeNfa } from "./nfa-answer.ts";
import { applyRepair } from "./repair.ts";
import { disguised, keyOf, randomEdit } from "./testing.ts";

const LONGEST = 6;
const WORDS = allWords(["a", "b"], LONGEST);

function holdAgainstSimulation(key: Automaton, answer: Automaton, grade: Grade): void {
  const wrong = WORDS.filter((word) => simulate(key, word) !== simulate(answer, word));
  expect(grade.verdict).toBe(grade.counterexample ? "incorrect" : "correct");
  if (wrong.length > 0) expect(grade.counterexample).toEqual({ word: wrong[0], shouldAccept: simulate(key, wrong[0]) });
  for (const [found, inKey] of [
    [grade.wronglyRejected, true],
    [grade.wronglyAccepted, false],
  ] as const) {
    const first = wrong.find((word) => simulate(key, word) === inKey);
    if (first !== undefined) expect(found).toBe(first);
    else if (found !== null)
      expect([found.length > LONGEST, simulate(key, found), simulate(answer, found)]).toEqual([true, inKey, !inKey]);
  }
}

const gradeAsDfa = (key: Automaton, answer: Automaton): Grade =>
  gradeDfa({ key: keyOf(key), complete: false, minimal: false }, answer);

it("agrees with word-by-word simulation on unrelated, right and nearly right DFAs", () => {
  fc.assert(
    fc.property(anyNfa(), anyDfa(), fc.integer(), (key, unrelated, seed) => {
      const right = toAutomaton(unwrap(toDfa(nfaOf(key), APP_BUDGET)));
      expect(gradeAsDfa(key, right).verdict).toBe("correct");
      for (const answer of [unrelated, right, applyRepair(right, randomEdit(seededRandom(seed), right))]) {
        holdAgainstSimulation(key, answer, gradeAsDfa(key, answer));
      }
    }),
    { ...SEEDED, numRuns: 80 },
  );
});

it("agrees with word-by-word simulation on NFAs", () => {
  fc.assert(
    fc.property(anyNfa(), anyNfa(), (key, answer) => {
      expect(gradeNfa(keyOf(key), key).verdict).toBe("correct");
      holdAgainstSimulation(key, answer, gradeNfa(keyOf(key), answer));
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

it("repairs an NFA that lost an arrow, and scores it the same under other names", () => {
  fc.assert(
    fc.property(anyNfa(), fc.nat(), (key, seed) => {
      const lost = key.transitions[seed % key.transitions.length];
      const answer = { ...key, transitions: key.transitions.filter((arrow) => arrow !== lost) };
      const grade = gradeNfa(keyOf(key), answer);
      fc.pre(grade.verdict === "incorrect" && lost.read.length < 2);
      expect(grade.repair).toHaveLength(1);
      expect(gradeNfa(keyOf(key), disguised(seededRandom(seed), answer)).score).toBe(grade.score);
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

it("calls an NFA too large, and not wrong, when its DFA is over budget", () => {
  expect(minimalDfa(nfaOf(nthFromEnd(18)), APP_BUDGET).ok).toBe(false);
  expect(gradeNfa(keyOf(nthFromEnd(2)), nthFromEnd(18))).toMatchObject({ verdict: "too-large", mistakeKey: null });
});

it("orders wrong words by code point, not by UTF-16 unit", () => {
  const grade = gradeAsDfa(sketch(["p 😀 q", "p ｚ q"], ["q"]), sketch(["p 😀 q"], []));
  expect(grade.counterexample).toEqual({ word: "ｚ", shouldAccept: true });
});

it("gives one mistake key to answers with one language, however they are drawn", () => {
  const key = nthFromEnd(2);
  const mistakeOf = (arrows: string[], accepting: string[]): string | null =>
    gradeAsDfa(key, sketch(arrows, accepting)).mistakeKey;
  const onlyAs = mistakeOf(["p a p"], ["p"]);
  expect(mistakeOf(["x a y", "y a x", "y b trap"], ["x", "y"])).toBe(onlyAs);
  expect(mistakeOf(["p b p"], ["p"])).not.toBe(onlyAs);
});
