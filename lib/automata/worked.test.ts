import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkDfa, nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { APP_BUDGET } from "./budget.ts";
import { closure } from "./closure.ts";
import { firstDifference } from "./equivalence.ts";
import { minimalDfa } from "./hopcroft.ts";
import { subsetConstruction } from "./subset.ts";
import { unwrap } from "./testing.ts";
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

function read<Content = Automaton>(file: string): Content {
  return JSON.parse(readFileSync(new URL(`../../examples/worked/${file}`, import.meta.url), "utf8"));
}

const expected = read<Expected>("expected.json");

describe.each(Object.entries(expected.machines))("%s", (file, facts) => {
  const nfa = nfaOf(read(file));
  const idsOf = (states: number[]): string[] => states.map((state) => nfa.states[state].id).sort();

  test("has its minimal size, shortest word and counts", () => {
    const dfa = unwrap(minimalDfa(nfa, APP_BUDGET));
    expect(dfa.size).toBe(facts.minimalStates);
    expect(shortestWord(dfa)).toBe(facts.shortest);
    expect(countWords(dfa, 8).map(Number)).toEqual(facts.counts);
  });

  test.runIf(facts.closures)("has its closures", () => {
    const closures = new Map(nfa.states.map(({ id }, state) => [id, idsOf(closure(nfa, [state]))]));
    expect(closures).toEqual(new Map(Object.entries(facts.closures ?? {})));
  });

  test.runIf(facts.subsetTable)("has its subset table", () => {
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
  const key = unwrap(minimalDfa(nfaOf(read(facts.key)), APP_BUDGET));
  const answer = checkDfa(read(file), { alphabet: key.alphabet });
  expect(answer.ok).toBe(facts.verdict !== "invalid");
  const difference = answer.ok ? firstDifference(key, answer.machine) : null;
  expect(difference && { word: difference.word, shouldAccept: difference.acceptedBy === "left" }).toEqual(
    facts.counterexample,
  );
});
