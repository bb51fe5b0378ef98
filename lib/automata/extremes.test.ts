import { expect, test } from "vitest";
import { dfaOf, nfaOf } from "../diagram/check.ts";
import { minimizeByReversal } from "./brzozowski.ts";
import { APP_BUDGET, budgetOf } from "./budget.ts";
import { firstDifference } from "./equivalence.ts";
import { minimalDfa, minimize } from "./hopcroft.ts";
import { isFiniteLanguage, listWords } from "./listing.ts";
import { reverse } from "./operations.ts";
import { product } from "./product.ts";
import { accepts } from "./run.ts";
import { subsetConstruction } from "./subset.ts";
import { compareWords } from "./symbols.ts";
import { fillTable } from "./table-filling.ts";
import { nthFromEnd, sketch, unwrap } from "./testing.ts";
import { countWords, isEmpty, shortestWord } from "./words.ts";

test("a budget allows exactly its states, and a refusal names the limit", () => {
  const nfa = nfaOf(nthFromEnd(10));
  expect(unwrap(subsetConstruction(nfa, budgetOf(1_024))).dfa.size).toBe(1_024);
  expect(minimalDfa(nfa, budgetOf(1_023))).toEqual({
    ok: false,
    limit: "states",
    allowed: 1_023,
    message: "The subset construction needs more than the limit of 1,023 states.",
  });
});

test.each([17, 40, 499])("the %ith symbol from the end is over the app's budget", (n) => {
  expect(minimalDfa(nfaOf(nthFromEnd(n)), APP_BUDGET)).toMatchObject({ ok: false, allowed: 100_000 });
});

test("a table too wide to keep is refused by its steps, even if the machine is deterministic", () => {
  const alphabet = Array.from({ length: 256 }, (_, at) => String.fromCodePoint(0x4e00 + at));
  const nfa = nfaOf(
    sketch(
      alphabet.map((symbol) => `p ${symbol.repeat(100)} q`),
      ["q"],
    ),
  );
  expect(minimalDfa(nfa, APP_BUDGET)).toMatchObject({ ok: false, limit: "steps" });
});

test("the other costly algorithms keep to a budget too", () => {
  const dfa = unwrap(minimalDfa(nfaOf(nthFromEnd(12)), APP_BUDGET));
  const reversed = unwrap(minimalDfa(reverse(nfaOf(nthFromEnd(12))), APP_BUDGET));
  expect(fillTable(dfa, APP_BUDGET).ok).toBe(false);
  expect(product(dfa, reversed, "union", budgetOf(4_096)).ok).toBe(false);
  expect(minimizeByReversal(reversed, budgetOf(1_000)).ok).toBe(false);
});

test("long chains need no recursion", () => {
  const length = 30_000;
  const chain = (read: string): string[] => Array.from({ length }, (_, at) => `${at} ${read} ${at + 1}`);
  expect(accepts(nfaOf(sketch(chain("_"), [`${length}`])), "")).toBe(true);
  const dfa = minimize(dfaOf(sketch(chain("a"), [`${length}`])));
  expect(dfa.size).toBe(length + 2);
  expect(listWords(dfa, 5)).toEqual(["a".repeat(length)]);
  expect(isFiniteLanguage(dfa)).toBe(true);
  expect(firstDifference(dfa, dfaOf(sketch(["p a p"], [])))?.word).toHaveLength(length);
});

test("an empty alphabet has at most the empty word", () => {
  const [some, none] = [["q"], []].map((accepting) =>
    unwrap(minimalDfa(nfaOf(sketch(["p _ q"], accepting)), APP_BUDGET)),
  );
  expect([some.size, countWords(some, 1), isEmpty(none)]).toEqual([1, [1n, 0n], true]);
  expect(firstDifference(some, none)).toEqual({ word: "", acceptedBy: "left" });
});

test("counts are exact past 2^53", () => {
  expect(countWords(dfaOf(sketch(["p a p", "p b p", "p c p"], ["p"])), 100)[100]).toBe(3n ** 100n);
});

test("words are ordered by code point, not by UTF-16 unit", () => {
  expect(shortestWord(dfaOf(sketch(["p 😀 q", "p \uff21 q"], ["q"])))).toBe("\uff21");
  expect(["aa", "😁", "😀", "\uff21"].sort(compareWords)).toEqual(["\uff21", "😀", "😁", "aa"]);
});
