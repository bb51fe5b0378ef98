/** `npm run bench:grader`: the time for a whole grade, from the stored problem to feedback, repair and credit. */
import { cpus } from "node:os";
import type { Automaton, Diagram } from "../../lib/diagram/types.ts";
import { generateNfa } from "../../lib/exercises/generator.ts";
import { checkAnswer, givenOf, gradeAnswer, nfaToDfaProblem, type ProblemSpec } from "../../lib/exercises/index.ts";
import { seededRandom } from "../../lib/exercises/random.ts";
import { applyRepair } from "../../lib/grading/repair.ts";
import { asDiagram, randomDfa, randomEdit, subsetAnswer, tableDfa } from "../../lib/grading/testing.ts";
import { LIMITS } from "../../lib/limits.ts";
import { quantile } from "../quantile.ts";

type Case = readonly [problem: ProblemSpec, answer: Diagram];

const SMALL_TARGET_MS = 5;
const LARGE_TARGET_MS = 1_000;
const LARGE = LIMITS.states;
const random = seededRandom(1);

const lettersOf = (count: number): string[] => Array.from({ length: count }, (_, at) => String.fromCodePoint(97 + at));
const times = <Item>(count: number, make: (at: number) => Item): Item[] =>
  Array.from({ length: count }, (_, at) => make(at));

function slipped(key: Automaton, right: Automaton, slips: number): Case {
  const answer = times(slips, () => randomEdit(random, right)).reduce(applyRepair, right);
  return [nfaToDfaProblem(asDiagram(key)), asDiagram(answer)];
}

function classroomCases(): Case[] {
  return times(60, (seed) =>
    generateNfa({ states: 6, alphabet: lettersOf(2), epsilon: true, dfaStates: 5 + (seed % 12) }, seed),
  )
    .filter((nfa) => nfa !== null)
    .flatMap((nfa) => times(20, (at) => slipped(nfa, subsetAnswer(nfa), 1 + (at % 4))));
}

function randomCases(count: number, size: number, symbols: number): Case[] {
  return times(count, (at) => {
    const [key, unrelated] = times(2, () => randomDfa(random, size, lettersOf(symbols)));
    return at % 4 === 3 ? slipped(key, unrelated, 0) : slipped(key, key, 1 + (at % 4));
  });
}

/** A counter wrong only near its end: every arrow on the way is a suspect, and every later state a target. */
function counterCases(size: number, symbols: number): Case[] {
  const counter = (period: number, accepting: number[]): Diagram =>
    tableDfa(
      period,
      lettersOf(symbols),
      (state, symbol) => (symbol === 0 ? (state + 1) % period : state),
      (state) => accepting.includes(state),
    );
  const answers = [
    counter(size - 1, [0]),
    ...[1, 2, 3].map((slips) => counter(size, [0, ...times(slips, (at) => size - 2 - at)])),
  ];
  return [
    ...answers.map((answer) => slipped(counter(size, [0]), answer, 0)),
    slipped(counter(size - 3, [0]), counter(size, [0]), 0),
  ];
}

function timed(work: () => unknown): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

function measure(
  answers: string,
  cases: readonly Case[],
  share: number,
  targetMs: number,
): Record<string, string | number> {
  const grade = ([problem, answer]: Case): unknown => gradeAnswer(problem, answer, { partialCredit: true });
  cases.slice(0, Math.ceil(cases.length / 4)).forEach(grade);
  const spent = cases.map((one) => timed(() => grade(one)));
  const checking = cases.map(([problem, answer]) => timed(() => checkAnswer(givenOf(problem), answer)));
  const rounded = (value: number): number => Number(value.toPrecision(3));
  return {
    answers,
    count: cases.length,
    "p50 ms": rounded(quantile(spent, 0.5)),
    "p95 ms": rounded(quantile(spent, 0.95)),
    "max ms": rounded(quantile(spent, 1)),
    "check p95 ms": rounded(quantile(checking, 0.95)),
    target: `${share === 1 ? "max" : "p95"} < ${targetMs}`,
    "share of target": rounded(quantile(spent, share) / targetMs),
  };
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}`);
console.table([
  measure("5 to 16 sets, 1 to 4 slips", classroomCases(), 0.95, SMALL_TARGET_MS),
  measure("16 random states, 2 symbols", randomCases(1_000, 16, 2), 0.95, SMALL_TARGET_MS),
  measure("16 random states, 4 symbols", randomCases(1_000, 16, 4), 0.95, SMALL_TARGET_MS),
  measure("16-state counters", times(40, () => counterCases(16, 2)).flat(), 0.95, SMALL_TARGET_MS),
  measure("500 random states, 2 symbols", randomCases(16, LARGE, 2), 1, LARGE_TARGET_MS),
  measure("500 random states, 20 symbols", randomCases(8, LARGE, 20), 1, LARGE_TARGET_MS),
  measure("500-state counters, 1 symbol", counterCases(LARGE, 1), 1, LARGE_TARGET_MS),
  measure("500-state counters, 20 symbols", counterCases(LARGE, 20), 1, LARGE_TARGET_MS),
]);
