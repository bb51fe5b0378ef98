import { describe, expect, it } from "vitest";
import { APP_BUDGET } from "../automata/budget.ts";
import { subsetConstruction } from "../automata/subset.ts";
import { unwrap } from "../automata/testing.ts";
import { usefulStates } from "../automata/trim.ts";
import { checkDfa, nfaOf } from "../diagram/check.ts";
import { diagramSchema } from "../diagram/schema.ts";
import type { Diagram } from "../diagram/types.ts";
import { keyOf } from "../grading/testing.ts";
import { DEFAULT_DFA_RECIPE, DEFAULT_NFA_RECIPE, type Recipe } from "./generator.ts";
import { gradeAnswer, hasVariants, nfaToDfaProblem, reviewProblem, variantKey, variantOf } from "./index.ts";
import { DIFFICULTIES, PRACTICE_KINDS, practiceProblem } from "./practice.ts";
import { NO_OPTIONS } from "./spec-parts.ts";
import { generateMachine } from "./variants.ts";

const SEEDS = [0, -7, 2 ** 40];

function made(machine: Diagram | null): Diagram {
  return diagramSchema.parse(machine);
}

it.each<Recipe>([
  DEFAULT_NFA_RECIPE,
  { states: 3, alphabet: ["1", "0"], epsilon: false, dfaStates: 7 },
  { states: 6, alphabet: ["x", "y", "z"], epsilon: true, dfaStates: 12 },
  { states: 4, alphabet: ["a"], epsilon: false, dfaStates: 5 },
])("makes an NFA to the order %j", (recipe) => {
  for (const seed of SEEDS) {
    const diagram = made(generateMachine("nfa-to-dfa", recipe, seed));
    const nfa = nfaOf(diagram);
    expect([...usefulStates(nfa)]).toEqual(Array(recipe.states).fill(1));
    expect(new Set(diagram.transitions.map(({ read }) => read))).toEqual(
      new Set([...recipe.alphabet, ...(recipe.epsilon ? [""] : [])]),
    );
    expect([unwrap(subsetConstruction(nfa, APP_BUDGET)).dfa.size, keyOf(diagram).size]).toEqual([
      recipe.dfaStates,
      recipe.dfaStates,
    ]);
    expect(checkDfa({ ...diagram, transitions: diagram.transitions.filter(({ read }) => read !== "") }).ok).toBe(false);
    const gaps = diagram.states.flatMap((a, at) =>
      diagram.states.slice(0, at).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(80);
  }
});

it("makes a complete DFA that minimizes to the size ordered", () => {
  for (const seed of SEEDS) {
    const diagram = made(generateMachine("minimize", DEFAULT_DFA_RECIPE, seed));
    expect([checkDfa(diagram, { complete: true }).ok, diagram.states.length, keyOf(diagram).size]).toEqual([
      true,
      6,
      4,
    ]);
  }
});

describe("variants", () => {
  const problem = {
    ...nfaToDfaProblem(made(generateMachine("nfa-to-dfa", DEFAULT_NFA_RECIPE, 0))),
    variants: DEFAULT_NFA_RECIPE,
  };

  it("are the same for one seed, and hold no recipe of their own", () => {
    expect(variantOf(problem, 42)).toEqual(variantOf(problem, 42));
    expect([hasVariants(problem), hasVariants(variantOf(problem, 42))]).toEqual([true, false]);
  });

  it("nearly always differ in language", () => {
    const languages = new Set(Array.from({ length: 40 }, (_, seed) => variantKey(variantOf(problem, seed))));
    expect(languages.size).toBeGreaterThanOrEqual(38);
  });

  it("cannot be published when the order cannot be filled, or the cap rules them out", () => {
    const { errors } = reviewProblem({ ...problem, variants: { ...DEFAULT_NFA_RECIPE, states: 2, dfaStates: 9 } });
    expect(errors).toEqual([expect.stringContaining("No NFA of 2 states")]);
    expect(reviewProblem({ ...problem, options: { ...NO_OPTIONS, maxStates: 4 } }).errors).toHaveLength(1);
  });

  it("come with a warning when few languages fit", () => {
    const variants = { states: 2, alphabet: ["a", "b"], epsilon: false, dfaStates: 2 };
    expect(reviewProblem({ ...problem, variants }).warnings).toEqual([expect.stringContaining("few languages")]);
  });
});

it.each(PRACTICE_KINDS)("makes $kind practice at every difficulty that its model answer solves", ({ kind }) => {
  for (const [seed, difficulty] of DIFFICULTIES.entries()) {
    const problem = practiceProblem(kind, difficulty, seed);
    const { errors, modelAnswer } = reviewProblem(problem);
    expect(errors).toEqual([]);
    expect(gradeAnswer(problem, made(modelAnswer), { partialCredit: false }).verdict).toBe("correct");
  }
});
