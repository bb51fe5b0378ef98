import fc from "fast-check";
import { DFA, JS, NFA } from "refa";
import { describe, expect, test } from "vitest";
import { APP_BUDGET as BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import type { Machine } from "../automata/machine.ts";
import { accepts } from "../automata/run.ts";
import { allWords, anyNfa, nthFromEnd, SEEDED, sketch, unwrap } from "../automata/testing.ts";
import { trim } from "../automata/trim.ts";
import { nfaOf } from "../diagram/check.ts";
import { NOTATION_CHOICES, type Notation } from "../notation.ts";
import { machineToRegex } from "./eliminate.ts";
import { parseRegex } from "./parse.ts";
import { printRegex } from "./print.ts";
import { regexOf } from "./testing.ts";
import { regexToNfa } from "./thompson.ts";

const anyNotation: fc.Arbitrary<Notation> = fc.record({
  epsilon: fc.constantFrom(...NOTATION_CHOICES.epsilon),
  union: fc.constantFrom(...NOTATION_CHOICES.union),
  deadState: fc.constant("dead"),
});

/** Written so that JavaScript reads it too, once ε, ∅ and ⁺ are respelled. */
const anyExpression = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 5, depthSize: "xlarge" },
    fc.constantFrom("a", "b", "a", "b", "a", "b", "ε", "∅"),
    fc.tuple(tie("text"), tie("text")).map(([left, right]) => `(${left}|${right})`),
    { weight: 2, arbitrary: fc.tuple(tie("text"), tie("text")).map(([left, right]) => left + right) },
    fc.tuple(tie("text"), fc.constantFrom("*", "*", "⁺", "?")).map(([inner, sign]) => `(${inner})${sign}`),
  ),
})).text;

function expectSame(text: string, machine: Machine): void {
  expect(unwrap(compareMachines(regexToNfa(regexOf(text)), machine, BUDGET)), text).toBeNull();
}

function expressionOf(machine: Machine, notation?: Notation): string {
  return printRegex(unwrap(machineToRegex(machine, BUDGET)), notation);
}

describe("reading", () => {
  test.each([
    ["a ∨ b ∪ c", "a|b|c", null],
    ["a^* b^{*} c^+ d⁺ e^{ + } f?", "a*b*c⁺d⁺e⁺f?", null],
    ["λ|Λ|ϵ|ϕ|\\epsilon", "ε|ε|ε|∅|ε", null],
    ["a·b", "ab", null],
    ["a+b", "a|b", "union"],
    ["a + (b)", "a|b", "union"],
    ["a+", "a⁺", "repeat"],
    ["(a+)b", "a⁺b", "repeat"],
    ["a+b|c", "a⁺b|c", "repeat"],
    ["a+b\\|", "a|b\\|", "union"],
    ["a++b+", "a⁺|b⁺", "both"],
    ["a\\+b", "a\\+b", null],
    ["e\u0301*😀", "é*😀", null],
  ])("%s is %s", (text, printed, plus) => {
    expect(printRegex(regexOf(text))).toBe(printed);
    expect(parseRegex(text)).toMatchObject({ plus });
  });

  test("a setting forces the reading of +", () => {
    expect(parseRegex("a+b", { plus: "repeat" })).toMatchObject({ plus: "repeat" });
    expect(parseRegex("a+b|c", { plus: "union" })).toMatchObject({ plus: "union" });
    expect(parseRegex("a+", { plus: "union" }).ok).toBe(false);
  });

  test.each([
    [" ", 0, /empty/],
    ["a(b", 1, /“\(” at character 2 is never closed/],
    ["ab)", 2, /no “\(”/],
    ["a|*", 2, /nothing before it/],
    ["a||b", 2, /nothing on its left/],
    ["(a|)", 2, /nothing on its right/],
    ["a·", 1, /nothing on its right/],
    ["a()", 1, /nothing inside/],
    ["a^2", 1, /followed by \* or \+/],
    ["😀\\", 2, /character 2 has nothing after it/],
    ["e\u0301)", 2, /no “\(”/],
    [`${"(".repeat(201)}a${")".repeat(201)}`, 200, /limit of 200/],
    ["a".repeat(10_001), 10_000, /limit of 10,000 characters/],
  ])("error %#", (text, position, message) => {
    expect(parseRegex(text)).toMatchObject({ error: { position, message: expect.stringMatching(message) } });
  });

  test("each node knows its text", () => {
    const text = "(a|b)* c";
    const parts = regexOf(text).nodes.map(({ span }) => span && text.slice(span.position, span.position + span.length));
    expect(parts).toEqual(["a", "b", "a|b", "(a|b)*", "c", text]);
  });
});

test("Thompson's construction has the textbook's sizes", () => {
  expect(["ab", "a|b", "a*"].map((text) => regexToNfa(regexOf(text)).size)).toEqual([4, 6, 4]);
});

test("refa agrees on the words and on the size of the minimal DFA", () => {
  const words = allWords(["a", "b"], 5);
  fc.assert(
    fc.property(anyExpression, (text) => {
      const source = text.replaceAll("ε", "(?:)").replaceAll("∅", "[]").replaceAll("⁺", "+");
      const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: "" }).parse();
      const theirs = DFA.fromFA(NFA.fromRegex(expression, { maxCharacter }));
      theirs.minimize();
      const ours = unwrap(minimalDfa(regexToNfa(regexOf(text)), BUDGET));
      expect(words.filter((word) => accepts(ours, word))).toEqual(
        words.filter((word) => theirs.test([...word].map((symbol) => symbol.charCodeAt(0)))),
      );
      expect(trim(ours).size).toBe(theirs.countNodes());
    }),
    SEEDED,
  );
});

describe("writing", () => {
  test("expression → NFA → DFA → expression keeps the language, in every notation", () => {
    fc.assert(
      fc.property(anyExpression, anyNotation, (text, notation) => {
        const nfa = regexToNfa(regexOf(text));
        expectSame(printRegex(regexOf(text), notation), nfa);
        expectSame(expressionOf(nfa, notation), nfa);
        expectSame(expressionOf(unwrap(minimalDfa(nfa, BUDGET)), notation), nfa);
      }),
      SEEDED,
    );
  });

  test("symbols that look like signs read back as symbols", () => {
    const symbols = fc.shuffledSubarray([..."*+|()\\^{?⁺ελΛϕ∅∨∪· \n😀e"], { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(symbols.chain(anyNfa), anyNotation, (automaton, notation) => {
        expectSame(expressionOf(nfaOf(automaton), notation).trim(), nfaOf(automaton));
      }),
      { ...SEEDED, numRuns: 300 },
    );
    const accent = nfaOf(sketch(["p e q", "q \u0301 r"], ["r"]));
    expectSame(expressionOf(accent), accent);
  });

  test.each([
    ["(x|y)*xyy", "(x|y)*xyy"],
    ["a*a*|ε|a", "a*"],
    ["(a*b*)*", "(a|b)*"],
    ["ε|aa*", "a*"],
    ["abc|abd", "ab(c|d)"],
    ["a∅", "∅"],
  ])("%s comes back as %s", (text, simplified) => {
    expect(expressionOf(regexToNfa(regexOf(text)))).toBe(simplified);
  });

  test("a large DFA comes back short if its reversal is small", () => {
    expect(expressionOf(unwrap(minimalDfa(nfaOf(nthFromEnd(5)), BUDGET)))).toBe("(a|b)*a(a|b)(a|b)(a|b)(a|b)");
  });

  test("an expression that could not be read back is refused", () => {
    const arrows = Array.from({ length: 60 }, (_, at) => [
      `${at} a ${(at + 1) % 60}`,
      `${at} b ${(at * 7) % 60}`,
      `${at} c ${(at * 11 + 3) % 60}`,
    ]);
    expect(machineToRegex(nfaOf(sketch(arrows.flat(), ["0"])), BUDGET)).toMatchObject({ ok: false, allowed: 10_000 });
  });
});

test.each([
  ["stars", `a${"*".repeat(9_999)}`, 1],
  ["symbols", "a".repeat(10_000), 10_002],
  ["unions", `${"a|".repeat(4_999)}a`, 3],
  ["brackets", `${"(".repeat(200)}a${")*".repeat(200)}`, 1],
])("the longest run of %s needs no recursion", (_, text, states) => {
  const regex = regexOf(text);
  expect(regexOf(printRegex(regex)).nodes).toHaveLength(regex.nodes.length);
  const dfa = unwrap(minimalDfa(regexToNfa(regex), BUDGET));
  expect(dfa.size).toBe(states);
  expectSame(expressionOf(regexToNfa(regex)), dfa);
});
