import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyDfa, anyNfa, nthFromEnd, SEEDED } from "../automata/testing.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../diagram/types.ts";
import { asDiagram, worked } from "../grading/testing.ts";
import {
  A_THEN_BS,
  CASES,
  defectsOf,
  drawn,
  grade,
  modelOf,
  ONE_A,
  problem,
  TABLE,
  table,
  typed,
} from "./cases.test-support.ts";
import { BLANK_KEY } from "./hidden-key.ts";
import {
  blankProblem,
  EXERCISE_KINDS,
  givenOf,
  gradeAnswer,
  type ProblemSpec,
  problemSpecSchema,
  reviewProblem,
} from "./index.ts";
import { NO_OPTIONS } from "./spec-parts.ts";

describe.each(EXERCISE_KINDS)("$kind", ({ kind }) => {
  const { spec, right, wrong, says } = CASES[kind];

  it("passes a right answer and its own model answer", () => {
    expect(reviewProblem(spec).errors).toEqual([]);
    for (const answer of [right, modelOf(spec)])
      expect(grade(spec, answer)).toMatchObject({ verdict: "correct", score: 1 });
  });

  it("says what is wrong with a wrong answer, in plain JSON", () => {
    const result = grade(spec, wrong);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result).toMatchObject({ verdict: "incorrect", mistakeKey: expect.any(String), ...says });
    expect(result.score).toBeLessThanOrEqual(0.9);
    expect(gradeAnswer(spec, wrong, { partialCredit: false })).toMatchObject({ score: 0, credit: null });
  });

  it("does not grade an empty answer, and copes with the answer to any other kind", () => {
    expect(grade(spec, EMPTY_DIAGRAM).verdict).toBe("invalid");
    for (const other of Object.values(CASES)) expect(grade(spec, other.wrong).verdict).not.toBe("correct");
  });

  it("can be saved and shown, but not published, while blank", () => {
    const blank = problemSpecSchema.parse(blankProblem(kind));
    expect(givenOf(blank).prompt).not.toBe("");
    expect(reviewProblem(blank).errors).toHaveLength(1);
  });
});

it("gives students nothing that depends on a hidden key but its alphabet", () => {
  const keys = [
    { ...BLANK_KEY, expression: "ab*" },
    { ...BLANK_KEY, expression: "(b|a)*" },
    { ...BLANK_KEY, use: "machine", machine: A_THEN_BS } as const,
  ];
  for (const kind of ["described-language", "grammar-to-type-3"] as const) {
    const givens = keys.map((key) => JSON.stringify(givenOf(problemSpecSchema.parse({ ...CASES[kind].spec, key }))));
    expect(new Set(givens).size).toBe(1);
  }
});

it.each<[string, ProblemSpec, Diagram, string]>([
  ["an NFA", CASES["nfa-to-dfa"].spec, worked("two-branches.json"), "handed-back"],
  ["an NFA that is deterministic", problem("nfa-to-dfa", { machine: A_THEN_BS }), A_THEN_BS, "handed-back"],
  ["a DFA to minimize", CASES.minimize.spec, worked("collapse-four.json"), "handed-back"],
  [
    "a machine that is its own reversal",
    problem("operation", { operation: "reversal", machine: ONE_A }),
    ONE_A,
    "handed-back",
  ],
  [
    "an expression on one arrow",
    problem("expression-to-nfa", { expression: "abb" }),
    drawn(["p abb q"], ["q"]),
    "word-label",
  ],
  ["a context-free grammar", CASES["grammar-to-type-3"].spec, typed("S → a | SS"), "handed-back"],
])("does not pass %s handed back", (_, spec, answer, kind) => {
  expect(defectsOf(spec, answer)).toContain(kind);
  expect(grade(spec, answer)).toMatchObject({ verdict: "invalid", score: 0 });
});

it("gives no credit for the DFA to minimize under other names, with or without a slip", () => {
  const copy = worked("collapse-four.json");
  const renamed = { ...copy, states: copy.states.map((state) => ({ ...state, name: `${state.name}′` })) };
  for (const answer of [renamed, { ...renamed, accepting: ["q2"] }]) {
    expect(grade(CASES.minimize.spec, answer)).toMatchObject({ verdict: "incorrect", score: 0 });
  }
});

it.each<[ProblemSpec, Diagram, string]>([
  [CASES["machine-to-expression"].spec, typed("(ab"), "syntax"],
  [CASES["machine-to-expression"].spec, typed("ac*"), "foreign-symbol"],
  [CASES["machine-to-grammar"].spec, typed("S -> aSb | a"), "not-type-3"],
  [CASES["machine-to-grammar"].spec, typed("S -> c"), "foreign-symbol"],
  [TABLE, table("01 | 9"), "not-a-set"],
  [TABLE, table("01", "{1,0}"), "repeated-row"],
  [TABLE, table("01", "| 3"), "unnamed-row"],
])("finds the defect in a typed answer: %#", (spec, answer, kind) => expect(defectsOf(spec, answer)).toEqual([kind]));

it("chooses set questions that do not show the subset construction's rows", () => {
  const spec = problem("closure-and-move", { machine: worked("table-method.json") });
  expect(modelOf(spec).fields.map(({ text }) => text)).toEqual(expect.arrayContaining(["{0,1}", "{3,4}", "{3,5}"]));
  expect(JSON.stringify(givenOf(spec).form)).not.toMatch(/\{3,4,5\}|\{1,6\}/);
});

describe("the subset table", () => {
  const kindsOf = (answer: Diagram): string[] => grade(TABLE, answer).misconceptions.map(({ kind }) => kind);
  const rows = ["01 | 345 |", "345 | | 16", "16 | 345 | | x"];

  it("allows rows in any order after the first, and right rows that are not needed", () => {
    expect(grade(TABLE, table(rows[0], rows[2], "∅", "5 | | 6", rows[1])).verdict).toBe("correct");
  });

  it("finds a missing row, a wrong start and a wrong mark", () => {
    expect(kindsOf(table(rows[0], rows[1]))).toEqual(["missing-row"]);
    expect(kindsOf(table("0 | |"))).toEqual(["start-closure"]);
    expect(kindsOf(table(rows[0], rows[1], "16 | 345 |"))).toEqual(["accepting-unmarked"]);
  });

  it("gives nothing for padding", () => {
    expect(grade(TABLE, table(rows[0], "5 | | 6", "6 | | | x")).score).toBe(grade(TABLE, table(rows[0])).score);
  });

  it("groups one mistake however it is written", () => {
    const mistakeOf = (cell: string): string | null => grade(TABLE, table(`01 | ${cell} |`)).mistakeKey;
    expect(mistakeOf("35")).toBe(mistakeOf("{5, 3}"));
    expect(mistakeOf("35")).not.toBe(mistakeOf("34"));
  });
});

describe("options", () => {
  const withOptions = (options: Partial<typeof NO_OPTIONS>, machine = worked("table-method.json")): ProblemSpec =>
    problem("nfa-to-dfa", { machine, options: { ...NO_OPTIONS, ...options } });
  const partial = worked("table-method.right-without-dead-state.json");

  it("makes a missing arrow or too many states a defect", () => {
    expect(defectsOf(withOptions({ complete: true }), partial)).toContain("missing-arrow");
    expect([3, 2].map((maxStates) => defectsOf(withOptions({ maxStates }), partial))).toEqual([
      [],
      ["too-many-states"],
    ]);
  });

  it("does not let word labels get round a cap", () => {
    const key = { ...BLANK_KEY, expression: "abb" };
    const capped = (maxStates: number | null): ProblemSpec =>
      problem("described-language", { key, answerWith: "nfa", options: { ...NO_OPTIONS, maxStates } });
    expect([null, 2].map((cap) => defectsOf(capped(cap), drawn(["p abb q"], ["q"])))).toEqual([[], ["word-label"]]);
  });

  it("counts a DFA as minimal with or without its dead state, but not with an unreachable one", () => {
    for (const answer of [partial, modelOf(withOptions({ complete: true }))]) {
      expect(grade(withOptions({ minimal: true }), answer).verdict).toBe("correct");
    }
    const padded = grade(
      withOptions({ minimal: true }, worked("ends-in-yy.json")),
      worked("ends-in-yy.right-with-unreachable.json"),
    );
    expect(padded).toMatchObject({ verdict: "incorrect", score: 0.7, misconceptions: [{ kind: "unreachable-state" }] });
  });

  it("never publishes a problem that its own model answer fails", () => {
    const maxStates = fc.option(fc.integer({ min: 1, max: 8 }));
    const anyOptions = fc.record({ complete: fc.boolean(), minimal: fc.boolean(), setNames: fc.boolean(), maxStates });
    const operation = fc.constantFrom("complement", "union", "intersection", "concatenation", "star", "reversal");
    const answerWith = fc.constantFrom("dfa", "nfa");
    const parts = fc.record({
      machine: fc.oneof(anyNfa(), anyDfa()),
      secondMachine: anyDfa(["b", "c"]),
      options: anyOptions,
      operation,
      answerWith,
    });
    fc.assert(
      fc.property(parts, (drawnParts) => {
        const [machine, secondMachine] = [drawnParts.machine, drawnParts.secondMachine].map(asDiagram);
        for (const { kind } of EXERCISE_KINDS.filter((about) => "machine" in blankProblem(about.kind))) {
          const spec = { ...blankProblem(kind), ...drawnParts, machine, secondMachine } as ProblemSpec;
          const { modelAnswer, errors } = reviewProblem(spec);
          if (modelAnswer) expect([kind, grade(spec, modelAnswer).verdict]).toEqual([kind, "correct"]);
          else if (kind !== "operation") expect([kind, errors.length > 0]).toEqual([kind, true]);
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});

it.each<[ProblemSpec, "errors" | "warnings", string]>([
  [problem("nfa-to-dfa", { machine: worked("nothing.json") }), "warnings", "The language is empty"],
  [problem("expression-to-nfa", { expression: "(a|b)*" }), "warnings", "The language is universal"],
  [problem("nfa-to-dfa", { machine: A_THEN_BS }), "warnings", "already deterministic"],
  [problem("nfa-to-dfa", { machine: asDiagram(nthFromEnd(7)) }), "warnings", "too large to draw"],
  [problem("nfa-to-dfa", { machine: asDiagram(nthFromEnd(18)) }), "errors", "100,000 states"],
  [problem("nfa-to-dfa", { machine: { ...ONE_A, start: null } }), "errors", "no start state"],
  [problem("nfa-to-dfa", { machine: ONE_A, options: { ...NO_OPTIONS, maxStates: 1 } }), "errors", "cap of 1"],
  [problem("subset-table", { machine: worked("comma-names.json") }), "errors", "“1,2”"],
  [problem("subset-table", { machine: worked("word-labels.json") }), "errors", "whole word"],
  [problem("minimize", { machine: A_THEN_BS }), "errors", "already minimal"],
  [CASES["grammar-to-type-3"].spec, "warnings", "up to length 8"],
  [
    problem("grammar-to-type-3", { grammar: "S -> aSb | ε", key: { ...BLANK_KEY, expression: "(ab)*" } }),
    "errors",
    "“aabb”",
  ],
])("tells the author: %#", (spec, list, sentence) => expect(reviewProblem(spec)[list].join(" ")).toContain(sentence));

it.each([null, "x", {}, { kind: "__proto__" }, { kind: "minimize" }])("refuses %j as a problem", (spec) => {
  expect(problemSpecSchema.safeParse(spec).success).toBe(false);
});
