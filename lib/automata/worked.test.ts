import { describe, expect, test } from "vitest";
import { checkDfa, nfaOf } from "../diagram/check.ts";
import { regexOf } from "../regex/testing.ts";
import { regexToNfa } from "../regex/thompson.ts";
import { APP_BUDGET } from "./budget.ts";
import { closure } from "./closure.ts";
import { firstDifference } from "./equivalence.ts";
import { minimalDfa } from "./hopcroft.ts";
import { subsetConstruction } from "./subset.ts";
import { unwrap } from "./testing.ts";
import { worked } from "./testing-worked.ts";
import { countWords, shortestWord } from "./words.ts";

interface Expected {
  machines: Record<
    string,
    {
      minimalStates: number;
      shortest: string | null;
      counts: number[];
      closures?: Record<string, string[]>;
      subsetTable?: Record<string, string[]>[];
    }
  >;
  answers: Record<string, { key: string; verdict: string; counterexample: unknown }>;
  expressions: Record<string, { counts: number[] }>;
}

const expected = worked<Expected>("expected.json");

describe.each(Object.entries(expected.machines))("%s", (file, facts) => {
  const nfa = nfaOf(worked(file));
  const idsOf = (states: number[]): string[] => states.map((state) => nfa.states[state].id).sort();

  test("has its minimal size, shortest word and counts", () => {
    const dfa = unwrap(minimalDfa(nfa, APP_BUDGET));
    expect(dfa.size).toBe(facts.minimalStates);
    expect(shortestWord(dfa)).toBe(facts.shortest);
    expect(countWords(dfa, 8).map(Number)).toEqual(facts.counts);
  });

  if (!facts.closures) return;

  test("has its closures", () => {
    const closures = new Map(nfa.states.map(({ id }, state) => [id, idsOf(closure(nfa, [state]))]));
    expect(closures).toEqual(new Map(Object.entries(facts.closures ?? {})));
  });

  test("has its subset table", () => {
    const { dfa, members } = unwrap(subsetConstruction(nfa, APP_BUDGET));
    const table = Array.from(dfa.accepting, (_, row) => ({
      row: idsOf(members(row)),
      ...Object.fromEntries(
        dfa.alphabet.map((symbol, at) => [symbol, idsOf(members(dfa.next[row * dfa.alphabet.length + at]))]),
      ),
    }));
    expect(table).toEqual(facts.subsetTable);
  });
});

test.each(Object.entries(expected.answers))("%s compares with its key as expected", (file, facts) => {
  const key = unwrap(minimalDfa(nfaOf(worked(facts.key)), APP_BUDGET));
  const answer = checkDfa(worked(file), { alphabet: key.alphabet });
  expect(answer.ok).toBe(facts.verdict !== "invalid");
  const difference = answer.ok ? firstDifference(key, answer.machine) : null;
  expect(difference && { word: difference.word, shouldAccept: difference.acceptedBy === "left" }).toEqual(
    facts.counterexample,
  );
});

test.each(Object.entries(expected.expressions))("%s has its counts", (text, { counts }) => {
  const dfa = unwrap(minimalDfa(regexToNfa(regexOf(text)), APP_BUDGET));
  expect(countWords(dfa, 8).map(Number)).toEqual(counts);
});
