import type { Recipe } from "./generator.ts";
import { blankProblem, EXERCISE_KINDS, type ExerciseKind, type ProblemSpec } from "./kinds.ts";
import { givesDfa, variantOf } from "./variants.ts";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const;

export type Difficulty = (typeof DIFFICULTIES)[number];

/** The kinds whose problems the generator can make. */
export const PRACTICE_KINDS = EXERCISE_KINDS.filter(({ kind }) => "variants" in blankProblem(kind));

const SIZES: Record<"nfa" | "dfa", Record<Difficulty, Omit<Recipe, "alphabet">>> = {
  nfa: {
    easy: { states: 3, epsilon: false, dfaStates: 4 },
    medium: { states: 4, epsilon: true, dfaStates: 5 },
    hard: { states: 5, epsilon: true, dfaStates: 8 },
  },
  dfa: {
    easy: { states: 4, epsilon: false, dfaStates: 3 },
    medium: { states: 6, epsilon: false, dfaStates: 4 },
    hard: { states: 8, epsilon: false, dfaStates: 5 },
  },
};

export function practiceProblem(kind: ExerciseKind, difficulty: Difficulty, seed: number): ProblemSpec {
  const blank = blankProblem(kind);
  const sizes = SIZES[givesDfa(kind) ? "dfa" : "nfa"][difficulty];
  const variants = { ...sizes, alphabet: ["a", "b"], epsilon: sizes.epsilon || kind === "closure-and-move" };
  return variantOf("variants" in blank ? { ...blank, variants } : blank, seed);
}
