import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { APP_BUDGET as BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import { listWords } from "../automata/listing.ts";
import type { Dfa, Machine } from "../automata/machine.ts";
import { reverse } from "../automata/operations.ts";
import { anyNfa, nthFromEnd, SEEDED, unwrap } from "../automata/testing.ts";
import { nfaOf } from "../diagram/check.ts";
import { regexOf } from "../regex/testing.ts";
import { regexToNfa } from "../regex/thompson.ts";
import { classifyGrammar } from "./classify.ts";
import { machineToGrammar } from "./from-machine.ts";
import { type Grammar, type GrammarSymbol, isNonterminal } from "./grammar.ts";
import { parseGrammar } from "./parse.ts";
import { printGrammar } from "./print.ts";
import { grammarOf } from "./testing.ts";
import { grammarToNfa } from "./to-nfa.ts";
import { compareUpTo, grammarWords } from "./words.ts";

const ABC = "S → aSBC | aBC\nCB → BC\naB → ab\nbB → bb\nbC → bc\ncC → cc";

function rulesOf(text: string): string {
  const side = (symbols: readonly GrammarSymbol[]): string =>
    symbols.map((symbol) => (isNonterminal(symbol) ? `[${symbol.name}]` : symbol.name)).join("");
  return grammarOf(text)
    .rules.map(({ left, right }) => `${side(left)}:${side(right)}`)
    .join(" ");
}

function dfaFor(expression: string): Dfa {
  return unwrap(minimalDfa(regexToNfa(regexOf(expression)), BUDGET));
}

function expectLanguage(grammar: Grammar, machine: Machine): void {
  const nfa = grammarToNfa(grammar);
  expect(nfa && unwrap(compareMachines(nfa, machine, BUDGET))).toBeNull();
  expect(nfa).not.toBeNull();
}

describe("reading", () => {
  test.each([
    ["S -> aS | ε", "[S]:a[S] [S]:"],
    ['S ::= λ | eps | \\epsilon | ""', "[S]: [S]: [S]: [S]:"],
    ["S→aA;A→b;", "[S]:a[A] [A]:b"],
    ["S => aA, A --> b,\r\nA -> ,", "[S]:a[A] [A]:b [A]:,"],
    ["S -> a |\n b\n | c\n -> d", "[S]:a [S]:b [S]:c [S]:d"],
    ["# note\nS -> # // note\n\n", "[S]:#"],
    ["S -> 0S1 | S0", "[S]:0[S]1 [S]:[S]0"],
    ["S0 -> S\nS -> 0S1 | ε", "[S0]:[S] [S]:0[S]1 [S]:"],
    ["S0 -> 0S1 | 1S10\nS1 -> S00", "[S0]:0[S1] [S0]:1[S1]0 [S1]:[S0]0"],
    ["S -> aA1 | bA2\nA1 -> a", "[S]:a[A1] [S]:b[A2] [A1]:a"],
    ["S -> A0\nA -> 1", "[S]:[A]0 [A]:1"],
    ["S -> AB\nB -> 0\nA0 -> 0A", "[S]:[A][B] [B]:0 [A]0:0[A]"],
    ["A -> bA' | A''\nA′ -> a", "[A]:b[A'] [A]:[A''] [A']:a"],
    ["S -> A_1 A_{1} A₁ A_12\nA_1 -> a", "[S]:[A_1][A_1][A_1][A_12] [A_1]:a"],
    ["q0 -> a q1\nq1 -> bq0 | ε", "[q0]:a[q1] [q1]:b[q0] [q1]:"],
    ["Expr -> Expr + Term | Term\nTerm -> x", "[Expr]:[Expr]+[Term] [Expr]:[Term] [Term]:x"],
    ["<a list> ::= <item> ';' <a list>\n<item> ::= A | \"|->\"", "[a list]:[item];[a list] [item]:A [item]:|->"],
    ["S -> 'a'S'b' | 'A' | 'x''|'", "[S]:a[S]b [S]:A [S]:x|"],
    ["S -> <S> | (S) | \\| | \\A", "[S]:<[S]> [S]:([S]) [S]:| [S]:A"],
    ["S -> e\u0301😀", "[S]:é😀"],
    ["S -> ∅", ""],
  ])("%j", (text, rules) => {
    expect(rulesOf(text)).toBe(rules);
    expect(rulesOf(printGrammar(grammarOf(text)))).toBe(rules);
  });

  test.each([
    ["", 1, 1, /no rules/],
    ["S -> a\nA b", 2, 1, /no arrow/],
    ["S -> a |", 1, 8, /Nothing follows “\|”/],
    ["S -> a || b", 1, 8, /Nothing follows/],
    ["S ->\nA -> b", 1, 3, /Nothing follows “->”/],
    ["S -> aA A -> b", 1, 11, /second arrow/],
    ["-> a", 1, 1, /no left side/],
    ["S -> a\nab -> c", 2, 1, /no nonterminal/],
    ['S -> 😀"a', 1, 7, /never closed/],
  ])("%j is an error at %i:%i", (text, line, column, message) => {
    expect(parseGrammar(text)).toMatchObject({ error: { line, column, message: expect.stringMatching(message) } });
  });

  test("a nonterminal with no rule, and one that could be read as two symbols, are pointed out", () => {
    expect(parseGrammar("S → 0S1; S1 → 1")).toMatchObject({ warnings: [expect.stringMatching(/S1 is read as one/)] });
    expect(parseGrammar("S → aB | a")).toMatchObject({ warnings: ["B has no rule, so it derives no word."] });
  });
});

test.each([
  ["S → abS | A | ε; A → S", 3, /right-linear/],
  ["S → Sab | c", 3, /left-linear/],
  ["S → aA | ε; A → Sb", 2, /mixes the right-linear S → aA with the left-linear A → Sb/],
  ["A → AaA | b", 2, /A → AaA has more than one nonterminal/],
  ["S → aSb | ε", 2, /both sides/],
  [ABC, 1, /CB → BC/],
  ["S → AB | ε; AB → BA; A → a; B → b", 1, /but for S → ε/],
  ["S → ASB | ε; AB → BA", 0, /S is on no right side/],
  ["S → AB; AB → BA; A → ε", 0, /A → ε has a right side shorter/],
  ["S → aAb; aAb → c", 0, /shorter/],
])("%j is Type %i", (text, type, reason) => {
  expect(classifyGrammar(grammarOf(text))).toMatchObject({ type, reason: expect.stringMatching(reason) });
  expect(grammarToNfa(grammarOf(text)) !== null).toBe(type === 3);
});

test("machine → grammar → text → machine keeps the language, and mirrored rules give the reversal", () => {
  const symbols = fc.shuffledSubarray([..."ab01AS|;,<>-:=/#\\\"'_ελ∅ \n😀"], { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(symbols.chain(anyNfa), (automaton) => {
      const nfa = nfaOf(automaton);
      const grammar = machineToGrammar(nfa);
      const mirrored = {
        ...grammar,
        rules: grammar.rules.map(({ left, right }) => ({ left, right: right.toReversed() })),
      };
      expectLanguage(grammarOf(printGrammar(grammar)), nfa);
      expectLanguage(grammarOf(printGrammar(mirrored)), reverse(nfa));
      expectLanguage(machineToGrammar(reverse(nfa)), reverse(nfa));
      expect(unwrap(grammarWords(grammar, 4, BUDGET))).toEqual(listWords(unwrap(minimalDfa(nfa, BUDGET)), 100, 4));
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test("a machine with more states than letters reads back", () => {
  const dfa = unwrap(minimalDfa(nfaOf(nthFromEnd(7)), BUDGET));
  expectLanguage(grammarOf(printGrammar(machineToGrammar(dfa))), dfa);
});

describe("words", () => {
  test.each([
    ["S → aSb | ε", 4, ["", "ab", "aabb"]],
    ["S → SS | (S) | ε", 4, ["", "()", "(())", "()()"]],
    ["S → A | a; A → B; B → S | ABC; C → ε", 2, ["a", "aa"]],
    ["S → AAAb; A → a | ε", 3, ["b", "ab", "aab"]],
    ["S → aS", 5, []],
    [ABC, 9, ["abc", "aabbcc", "aaabbbccc"]],
    ["S → aAb; aAb → c", 1, ["c"]],
  ])("of %j", (text, length, words) => {
    expect(unwrap(grammarWords(grammarOf(text), length, BUDGET))).toEqual(words);
  });

  test("A → AaA | b matches b(ab)*, and the finding says how far", () => {
    expect(unwrap(compareUpTo(grammarOf("A → AaA | b"), dfaFor("b(ab)*"), 15, BUDGET))).toEqual({
      upTo: 15,
      difference: null,
      summary: "On words of length up to 15, the two agree; longer words were not checked.",
    });
  });

  test("the first difference is found on either side", () => {
    const differs = (expression: string): unknown =>
      unwrap(compareUpTo(grammarOf("S → aSb | ε"), dfaFor(expression), 6, BUDGET)).difference;
    expect(differs("a*b*")).toEqual({ word: "a", acceptedBy: "right" });
    expect(differs("ε|ab|aabb")).toEqual({ word: "aaabbb", acceptedBy: "left" });
  });

  test.each(["S → SS | a | b | c", "S → aSA | a; aA → ε"])("of %j are over budget", (text) => {
    expect(grammarWords(grammarOf(text), 30, { states: 1_000, steps: 1_000_000 }).ok).toBe(false);
  });

  test("long rules and long chains of rules need no recursion", () => {
    const chain = Array.from({ length: 5_000 }, (_, at) => `A_${at} → A_${at + 1}`).join("\n");
    expect(unwrap(grammarWords(grammarOf(`${chain}\nA_5000 → a | ${"b".repeat(10_000)}`), 1, BUDGET))).toEqual(["a"]);
  });
});
