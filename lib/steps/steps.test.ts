import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { APP_BUDGET as BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import type { Machine } from "../automata/machine.ts";
import { complement, concatenate, difference, intersection, reverse, star, union } from "../automata/operations.ts";
import { anyNfa, nthFromEnd, SEEDED, simulate, sketch, unwrap } from "../automata/testing.ts";
import { worked } from "../automata/testing-worked.ts";
import { checkDfa, nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { grammarOf } from "../grammar/testing.ts";
import { grammarToNfa } from "../grammar/to-nfa.ts";
import { regexOf } from "../regex/testing.ts";
import { regexToNfa } from "../regex/thompson.ts";
import { brzozowskiSteps } from "./brzozowski.ts";
import { closureSteps } from "./closure.ts";
import { type Construction, drawingAfter, wholeDrawing } from "./construction.ts";
import { eliminationSteps } from "./elimination.ts";
import { grammarToMachineSteps, machineToGrammarSteps } from "./grammar.ts";
import { hopcroftSteps, tableFillingSteps } from "./minimization.ts";
import { complementSteps, concatenationSteps, reversalSteps, starSteps, unionSteps } from "./operations.ts";
import { productSteps } from "./product.ts";
import { runSteps } from "./run.ts";
import { subsetSteps } from "./subset.ts";
import { thompsonSteps } from "./thompson.ts";
import { completionSteps, epsilonRemovalSteps, trimmingSteps, wordLabelSteps } from "./tidying.ts";

const FEW = { ...SEEDED, numRuns: 25 };

function expectLanguage(automaton: Automaton, machine: Machine): void {
  expect(unwrap(compareMachines(nfaOf(automaton), machine, BUDGET))).toBeNull();
}

/** It builds the right language, is plain JSON, and speaks only of states that are drawn. */
function expectSound(construction: Construction, machine: Machine): void {
  expectLanguage(construction.result, machine);
  expect(isDeepStrictEqual(JSON.parse(JSON.stringify(construction)), construction)).toBe(true);
  const drawn = [...construction.source.states, ...wholeDrawing(construction).states].map(({ id }) => id);
  for (const { reason, focus } of construction.steps) {
    expect(reason).toMatch(/^(?!.*(undefined|null)).+\.$/);
    expect(focus.states.filter((id) => !drawn.includes(id))).toEqual([]);
  }
}

describe("on random machines", () => {
  test.each([
    ["word labels", wordLabelSteps],
    ["ε-removal", epsilonRemovalSteps],
    ["subsets", subsetSteps],
    ["completion", completionSteps],
    ["trimming", trimmingSteps],
  ] as const)("%s keep the language", (_, steps) => {
    fc.assert(
      fc.property(anyNfa(), (automaton) =>
        expectSound(unwrap<Construction>(steps(automaton, BUDGET)), nfaOf(automaton)),
      ),
      FEW,
    );
  });

  test("the operations build what the engine builds, also from operands with the same ids", () => {
    fc.assert(
      fc.property(anyNfa(), anyNfa(["b", "c"]), (left, right) => {
        const [one, other] = [nfaOf(left), nfaOf(right)];
        expectSound(unwrap(unionSteps(left, right, BUDGET)), union(one, other));
        expectSound(unwrap(concatenationSteps(left, right, BUDGET)), concatenate(one, other));
        expectSound(unwrap(starSteps(left, BUDGET)), star(one));
        expectSound(unwrap(reversalSteps(left, BUDGET)), reverse(one));
        expectSound(unwrap(complementSteps(left, BUDGET)), unwrap(complement(one, BUDGET)));
        expectSound(
          unwrap(productSteps(left, right, "intersection", BUDGET)),
          unwrap(intersection(one, other, BUDGET)),
        );
        expectSound(unwrap(productSteps(left, right, "difference", BUDGET)), unwrap(difference(one, other, BUDGET)));
      }),
      FEW,
    );
  });

  test.each([
    ["table filling", tableFillingSteps],
    ["Hopcroft", hopcroftSteps],
    ["Brzozowski", brzozowskiSteps],
  ] as const)("%s ends in the minimal DFA", (_, steps) => {
    fc.assert(
      fc.property(anyNfa(), (automaton) => {
        const { result } = unwrap<{ result: Automaton }>(steps(automaton, BUDGET));
        expectLanguage(result, nfaOf(automaton));
        expect(result.states).toHaveLength(unwrap(minimalDfa(nfaOf(automaton), BUDGET)).size);
      }),
      FEW,
    );
  });

  test("states are eliminated in the order asked for, down to one arrow", () => {
    fc.assert(
      fc.property(anyNfa(), (automaton) => {
        const order = automaton.states.map(({ id }) => id).reverse();
        const { steps, expression, result } = unwrap(eliminationSteps(automaton, BUDGET, undefined, order));
        expect(steps.slice(1, order.length + 1).map(({ removed }) => removed)).toEqual(order);
        expectLanguage(automaton, regexToNfa(regexOf(expression)));
        expect(result.transitions.map(({ read }) => read)).toEqual(expression === "∅" ? [] : [expression]);
      }),
      FEW,
    );
  });

  test("the computation tree has an accepting path exactly for the accepted words", () => {
    fc.assert(
      fc.property(anyNfa(), fc.stringMatching(/^[ab]{0,5}$/), (automaton, word) => {
        const { accepted, path, tree, steps } = unwrap(runSteps(automaton, word, BUDGET));
        expect(accepted).toBe(simulate(automaton, word));
        expect(path.map((branch) => tree[branch].arrow?.read ?? "").join("")).toBe(accepted ? word : "");
        for (const { level, active } of steps) {
          expect(new Set(tree.filter((branch) => branch.level === level).map(({ state }) => state))).toEqual(
            new Set(active),
          );
        }
      }),
      SEEDED,
    );
  });
});

test("01011 on fingers has dead ends, ε-branches and an accepting path", () => {
  const { steps, tree, path } = unwrap(runSteps(worked("fingers.json"), "01011", BUDGET));
  expect(steps.map(({ active }) => active.join(""))).toEqual(["A", "A", "ABC", "AC", "ABCD", "ABCD", "ABCD"]);
  expect(tree.filter(({ fate }) => fate === "dead-end").map(({ state, level }) => state + level)).toContain("C2");
  expect(tree[path[path.length - 1]].state).toBe("D");
});

test("a move is followed by its closure, one ε-arrow at a time", () => {
  const { steps, result } = unwrap(closureSteps(worked("table-method.json"), ["0", "1"], "a", BUDGET));
  expect(steps.map(({ kind, found }) => `${kind} ${found.toSorted()}`)).toEqual([
    "move 3,5",
    "closure 3,4,5",
    "closure 3,4,5",
  ]);
  expect(result.toSorted()).toEqual(["3", "4", "5"]);
});

test("the subset table grows with the drawing, and the set of 1 and 2 is not the state 1,2", () => {
  const made = unwrap(subsetSteps(worked("comma-names.json"), BUDGET));
  expect(made.table.map(({ name }) => name)).toEqual(["{s}", "{1,2}", '{"1,2"}', "{f}", "∅"]);
  expect(made.steps.map((_, index) => drawingAfter(made, index + 1).states.length)).toEqual(
    made.steps.map(({ found }) => found),
  );
  expect(unwrap(subsetSteps(sketch(["q10 _ q2"], []), BUDGET)).table[0].name).toBe("{q2,q10}");
  expect(checkDfa(made.result, { complete: true }).ok).toBe(true);
});

test("collapse-seven has four classes both ways, and each mark's word tells its pair apart", () => {
  const automaton = worked("collapse-seven.json");
  const table = unwrap(tableFillingSteps(automaton, BUDGET));
  expect(table.classes).toEqual([["q0"], ["q1", "q2"], ["q3", "q4"], ["q5", "q6"]]);
  expect(unwrap(hopcroftSteps(automaton, BUDGET)).classes).toEqual(table.classes);
  const marks = table.steps.filter((step) => step.kind === "mark");
  expect(marks).toHaveLength(18);
  for (const { pair, word, round } of marks) {
    expect(word).toHaveLength(round);
    expect(pair.filter((start) => simulate({ ...automaton, start }, word))).toHaveLength(1);
  }
});

test("swapping an NFA's accepting states is shown to fail, and a complete DFA's is not", () => {
  expect(unwrap(complementSteps(worked("ends-in-yy.json"), BUDGET)).shortcut?.word).toBe("yy");
  expect(unwrap(complementSteps(sketch(["p a q", "q a p"], ["p"]), BUDGET)).shortcut).toBeNull();
});

test("Thompson's pieces follow the parse tree", () => {
  const regex = regexOf("(a|ε)*b?∅⁺|c");
  const made = unwrap(thompsonSteps(regex, BUDGET));
  expectSound(made, regexToNfa(regex));
  expect(made.steps.slice(0, 4).map(({ text }) => text)).toEqual(["a", "ε", "a|ε", "(a|ε)*"]);
  expect(made.result.accepting).toEqual([made.steps.at(-1)?.exit]);
});

test.each(["S → aS | bA | c\nA → ε | S", "S → Sa | Ab\nA → ε | cc"])(
  "%j becomes a machine and a grammar again",
  (text) => {
    const made = grammarToMachineSteps(grammarOf(text), BUDGET);
    const nfa = grammarToNfa(grammarOf(text));
    if (!made || !nfa) throw new Error("The grammar is Type 3.");
    expectSound(unwrap(made), nfa);
    const back = unwrap(machineToGrammarSteps(unwrap(made).result, BUDGET));
    expect(back.steps.at(-1)?.written).toBe(back.grammar.rules.length);
    expect(back.source.transitions).toEqual(expect.arrayContaining(back.steps.flatMap(({ focus }) => focus.arrows)));
  },
);

test("working too long to show is refused", () => {
  for (const steps of [subsetSteps, tableFillingSteps, hopcroftSteps]) {
    expect(steps(nthFromEnd(8), { ...BUDGET, steps: 1_000_000 })).toMatchObject({ ok: false, limit: "steps" });
  }
});
