import fc from "fast-check";
import { expect, test } from "vitest";
import { statesOf, toAutomaton } from "../automata/names.ts";
import { accepts } from "../automata/run.ts";
import { anyNfa, SEEDED, sketch } from "../automata/testing.ts";
import { type Checked, checkDfa, checkNfa, dfaOf, nfaOf } from "./check.ts";
import { findDefects } from "./defects.ts";

function kinds(checked: Checked<unknown>): string[] {
  return checked.ok ? [] : checked.defects.map(({ kind }) => kind);
}

test("every defect of a DFA is listed, with its states and arrows", () => {
  const drawing = sketch(["p _ q", "p a q", "p a p", "q ab p", "q z q", "q b gone"], ["q"]);
  const broken = { ...drawing, start: null, states: drawing.states.slice(0, 2) };
  const checked = checkDfa(broken, { alphabet: ["a", "b"], complete: true });
  const [epsilon, first, second, word, foreign, dangling] = drawing.transitions;
  expect(checked).toMatchObject({
    defects: [
      { kind: "no-start" },
      { kind: "epsilon-arrow", arrows: [epsilon] },
      { kind: "word-label", arrows: [word] },
      { kind: "foreign-symbol", arrows: [foreign], message: "The loop on q reads “z”, which is not in the alphabet." },
      { kind: "dangling-arrow", arrows: [dangling], states: ["q"] },
      { kind: "nondeterministic", arrows: [first, second], states: ["p"] },
      { kind: "missing-arrow", states: ["p"], message: "From p there is no arrow on “b”." },
      { kind: "missing-arrow", states: ["q"] },
    ],
  });
});

test("the very same arrow twice is harmless", () => {
  expect(dfaOf(sketch(["p a p", "p a p"], ["p"])).size).toBe(1);
  expect(toAutomaton(nfaOf(sketch(["p ab p", "p ab p", "p a p", "p a p"], ["p"]))).transitions).toHaveLength(3);
  const many = Array.from({ length: 80 }, (_, at) => `p ${at % 4 < 2 ? "_" : "a"} ${at % 2}`);
  expect(toAutomaton(nfaOf(sketch(many, []))).transitions.map(({ read, to }) => read + to)).toEqual([
    "0",
    "1",
    "a0",
    "a1",
  ]);
});

test("unknown and repeated ids, and long symbols, are defects", () => {
  const drawing = sketch(["p a p"], []);
  expect(kinds(checkNfa({ ...drawing, start: "x", accepting: ["y"] }))).toEqual(["no-start", "unknown-accepting"]);
  expect(kinds(checkNfa({ ...drawing, states: [...drawing.states, ...drawing.states] }))).toEqual(["duplicate-state"]);
  expect(kinds(checkNfa({ ...drawing, alphabet: ["a", "bc"] }))).toEqual(["bad-symbol"]);
  expect(kinds(checkNfa({ ...drawing, states: [], transitions: [], start: null }))).toEqual(["no-start"]);
});

test("symbols are code points after NFC, in code point order", () => {
  const dfa = dfaOf(sketch(["p e\u0301 q", "q 😀 p", "q \uff21 q"], ["p"], ["😀", "\uff21", "e\u0301", "é"]));
  expect(dfa.alphabet).toEqual(["é", "\uff21", "😀"]);
  expect(accepts(dfa, "e\u0301\uff21😀")).toBe(true);
  expect(nfaOf(sketch(["p 😀😀 p"], ["p"])).size).toBe(2);
});

test("interim states take no id or name that is in use", () => {
  const states = statesOf(nfaOf(sketch(["i1 abc i2", "i2 ab i1′"], [])));
  expect(new Set(states.map(({ id }) => id)).size).toBe(6);
  expect(new Set(states.map(({ name }) => name)).size).toBe(6);
});

test("the quick pass fails exactly when there is a defect to show", () => {
  const alphabets = fc.constantFrom(["a", "b"], ["a"], ["c", "b", "a"]);
  fc.assert(
    fc.property(anyNfa(), alphabets, fc.boolean(), fc.nat(1), (whole, alphabet, complete, lost) => {
      const drawing = { ...whole, states: whole.states.slice(lost) };
      const options = { alphabet, complete };
      expect(checkDfa(drawing, options).ok).toBe(findDefects(drawing, "dfa", options).length === 0);
      expect(checkNfa(drawing, options).ok).toBe(findDefects(drawing, "nfa", options).length === 0);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});
