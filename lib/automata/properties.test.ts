import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dfaOf, nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { minimizeByReversal } from "./brzozowski.ts";
import { APP_BUDGET as BUDGET } from "./budget.ts";
import { sameTable, tableKey } from "./canonical.ts";
import { complete } from "./complete.ts";
import { removeEpsilon } from "./epsilon.ts";
import { firstDifference } from "./equivalence.ts";
import { minimalDfa, minimize } from "./hopcroft.ts";
import { isFiniteLanguage, listWords } from "./listing.ts";
import { type Dfa, isComplete, type Machine } from "./machine.ts";
import { toAutomaton } from "./names.ts";
import { complement, concatenate, difference, intersection, reverse, star, union } from "./operations.ts";
import { firstWordOutside, product } from "./product.ts";
import { accepts, run } from "./run.ts";
import { subsetConstruction, toDfa } from "./subset.ts";
import { fillTable, minimizeByTable } from "./table-filling.ts";
import { allWords, anyDfa, anyNfa, SEEDED, simulate, sketch, unwrap } from "./testing.ts";
import { trim } from "./trim.ts";
import { countWords, shortestWord } from "./words.ts";

const WORDS = allWords(["a", "b"], 5);
const WIDER_WORDS = allWords(["a", "b", "c"], 4);

function minimal(automaton: Automaton): Dfa {
  return unwrap(minimalDfa(nfaOf(automaton), BUDGET));
}

function wordsOf(automaton: Automaton, words = WORDS): string[] {
  return words.filter((word) => simulate(automaton, word));
}

function expectWords(machine: Machine, wanted: (word: string) => boolean, words = WORDS): void {
  const dfa = unwrap(toDfa(machine, BUDGET));
  expect(words.filter((word) => accepts(dfa, word))).toEqual(words.filter(wanted));
}

test("running, and every construction that keeps the language, agree with plain simulation", () => {
  fc.assert(
    fc.property(anyNfa(), (automaton) => {
      const nfa = nfaOf(automaton);
      const language = wordsOf(automaton);
      expect(WORDS.filter((word) => run(nfa, word).accepted)).toEqual(language);
      const free = unwrap(removeEpsilon(nfa, BUDGET));
      expect(toAutomaton(free).transitions.filter(({ read }) => read === "")).toEqual([]);
      const { dfa } = unwrap(subsetConstruction(nfa, BUDGET));
      for (const machine of [dfa, free, trim(nfa), trim(dfa), minimal(automaton), nfaOf(toAutomaton(nfa))]) {
        expectWords(machine, (word) => language.includes(word));
      }
    }),
    SEEDED,
  );
});

test("the three ways of keeping subsets give the same table", () => {
  const padded = (automaton: Automaton, count: number): Automaton => {
    const spare = Array.from({ length: count }, (_, at) => ({ id: `spare${at}`, name: "" }));
    return { ...automaton, states: [...spare, ...automaton.states] };
  };
  fc.assert(
    fc.property(anyNfa(), (automaton) => {
      const [plain, ...others] = [0, 25, 61, 2_100].map((count) => {
        const { dfa, members } = unwrap(subsetConstruction(nfaOf(padded(automaton, count)), BUDGET));
        return `${tableKey(dfa)} ${Array.from(dfa.accepting, (_, row) =>
          members(row)
            .map((state) => state - count)
            .join("+"),
        )}`;
      });
      expect(others).toEqual([plain, plain, plain]);
    }),
    SEEDED,
  );
});

describe("minimization", () => {
  test("gives one table three ways, from partial DFAs and from subsets", () => {
    const dfas = fc.oneof(
      anyDfa().map(dfaOf),
      anyNfa().map((nfa) => unwrap(subsetConstruction(nfaOf(nfa), BUDGET)).dfa),
    );
    fc.assert(
      fc.property(dfas, (dfa) => {
        const hopcroft = minimize(dfa);
        expect(tableKey(unwrap(minimizeByTable(dfa, BUDGET)))).toBe(tableKey(hopcroft));
        expect(tableKey(unwrap(minimizeByReversal(dfa, BUDGET)))).toBe(tableKey(hopcroft));
        expect(isComplete(hopcroft) && isComplete(complete(dfa))).toBe(true);
      }),
      { ...SEEDED, numRuns: 1_000 },
    );
  });

  test("does not depend on the order of states or arrows", () => {
    fc.assert(
      fc.property(anyNfa(), (automaton) => {
        const turned = {
          ...automaton,
          states: automaton.states.toReversed(),
          transitions: automaton.transitions.toReversed(),
        };
        expect(sameTable(minimal(automaton), minimal(turned))).toBe(true);
      }),
      SEEDED,
    );
  });

  test("gives each pair the first word that tells it apart", () => {
    fc.assert(
      fc.property(anyDfa(), (automaton) => {
        const table = unwrap(fillTable(dfaOf(automaton), BUDGET));
        const { dfa } = table;
        for (let other = 0; other < dfa.size; other++) {
          const word = firstDifference({ ...dfa, start: 0 }, { ...dfa, start: other })?.word ?? null;
          expect([table.word(0, other), table.round(other, 0)]).toEqual([word, word?.length ?? null]);
        }
      }),
      SEEDED,
    );
  });
});

test("counterexamples are the first by length and code point, also across alphabets", () => {
  fc.assert(
    fc.property(anyNfa(), fc.oneof(anyDfa(), anyDfa(["b", "c"])), (one, other) => {
      const [left, right] = [minimal(one), dfaOf(other)];
      const found = firstDifference(left, right);
      const first = WIDER_WORDS.find((word) => simulate(one, word) !== simulate(other, word));
      if (first !== undefined)
        expect(found).toEqual({ word: first, acceptedBy: simulate(one, first) ? "left" : "right" });
      expect(found?.word ?? null).toBe(shortestWord(unwrap(product(left, right, "symmetric-difference", BUDGET)).dfa));
      expect(unwrap(firstWordOutside(left, right, BUDGET))).toBe(shortestWord(unwrap(difference(left, right, BUDGET))));
    }),
    { ...SEEDED, numRuns: 400 },
  );
});

test("a slip deep in a machine is found as the full product finds it", () => {
  fc.assert(
    fc.property(anyNfa(), fc.nat(), fc.nat(), (automaton, cell, target) => {
      const right = unwrap(subsetConstruction(nfaOf(automaton), BUDGET)).dfa;
      const slipped = { ...right, next: right.next.with(cell % right.next.length, target % right.size) };
      const walked = shortestWord(unwrap(product(right, slipped, "symmetric-difference", BUDGET)).dfa);
      expect(firstDifference(minimize(right), slipped)?.word ?? null).toBe(walked);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test("each operation meets its definition on words", () => {
  fc.assert(
    fc.property(anyNfa(), anyNfa(["b", "c"]), (one, other) => {
      const [left, right] = [nfaOf(one), nfaOf(other)];
      const [first, second] = [one, other].map((automaton) => new Set(wordsOf(automaton, WIDER_WORDS)));
      const cuts = (word: string): string[][] => [...word, ""].map((_, at) => [word.slice(0, at), word.slice(at)]);
      const isRepeat = (word: string): boolean =>
        word === "" || cuts(word).some(([head, tail]) => tail !== "" && first.has(tail) && isRepeat(head));
      const check = (machine: Machine, wanted: (word: string) => boolean): void =>
        expectWords(machine, wanted, WIDER_WORDS);
      check(union(left, right), (word) => first.has(word) || second.has(word));
      check(concatenate(left, right), (word) => cuts(word).some(([head, tail]) => first.has(head) && second.has(tail)));
      check(star(left), isRepeat);
      check(reverse(left), (word) => first.has([...word].reverse().join("")));
      check(nfaOf(toAutomaton(reverse(reverse(left)))), (word) => first.has(word));
      check(unwrap(intersection(left, right, BUDGET)), (word) => first.has(word) && second.has(word));
      check(unwrap(difference(left, right, BUDGET)), (word) => first.has(word) && !second.has(word));
      check(unwrap(complement(left, BUDGET)), (word) => !word.includes("c") && !first.has(word));
    }),
    SEEDED,
  );
});

test("star adds only ε when arrows lead back to the start", () => {
  expectWords(star(nfaOf(sketch(["p a p", "p b q"], ["q"]))), (word) => word === "" || word.endsWith("b"));
});

test("counting, listing and finiteness agree with the words themselves", () => {
  fc.assert(
    fc.property(anyDfa(), (automaton) => {
      const dfa = dfaOf(automaton);
      const language = wordsOf(automaton);
      expect(listWords(dfa, 1_000, 5)).toEqual(language);
      expect(listWords(dfa, 3, 5)).toEqual(language.slice(0, 3));
      expect(shortestWord(dfa)).toBe(listWords(dfa, 1)[0] ?? null);
      const counts = countWords(dfa, 2 * dfa.size + 5);
      expect(counts.slice(0, 6).map(Number)).toEqual(
        [0, 1, 2, 3, 4, 5].map((length) => language.filter((word) => word.length === length).length),
      );
      // An infinite language has a word of a length from n to 2n.
      expect(isFiniteLanguage(dfa)).toBe(counts.slice(dfa.size).every((count) => count === 0n));
    }),
    { ...SEEDED, numRuns: 400 },
  );
});
