import { APP_BUDGET } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import { checkNfa } from "../diagram/check.ts";
import type { Diagram } from "../diagram/types.ts";
import { digest, languageDigest } from "../grading/digest.ts";
import { DEFAULT_DFA_RECIPE, DEFAULT_NFA_RECIPE, generateDfa, generateNfa, type Recipe } from "./generator.ts";
import type { ExerciseKind, ProblemSpec } from "./kinds.ts";
import { ProblemFault } from "./problem-fault.ts";

export type VariableSpec = Extract<ProblemSpec, { variants: Recipe | null }>;

/** How many variants are made to see whether a recipe is sound. */
const SAMPLES = 12;

export function givesDfa(kind: ExerciseKind): boolean {
  return kind === "minimize" || kind === "distinguishability-table";
}

export function defaultRecipe(kind: ExerciseKind): Recipe {
  return givesDfa(kind) ? DEFAULT_DFA_RECIPE : DEFAULT_NFA_RECIPE;
}

export function generateMachine(kind: ExerciseKind, recipe: Recipe, seed: number): Diagram | null {
  return givesDfa(kind) ? generateDfa(recipe, seed) : generateNfa(recipe, seed);
}

export function hasVariants(spec: ProblemSpec): boolean {
  return "variants" in spec && spec.variants !== null;
}

function withMachine(spec: VariableSpec, machine: Diagram): ProblemSpec {
  // Questions about the author's own sample mean nothing for another machine.
  return "questions" in spec
    ? { ...spec, machine, variants: null, questions: [] }
    : { ...spec, machine, variants: null };
}

/** One student's or group's own problem: the same for the same seed. Should the search fail, the author's sample. */
export function variantOf(spec: ProblemSpec, seed: number): ProblemSpec {
  if (!("variants" in spec) || !spec.variants) return spec;
  return withMachine(spec, generateMachine(spec.kind, spec.variants, seed) ?? spec.machine);
}

/** Equal for variants whose machines have the same language. */
export function variantKey(spec: ProblemSpec): string {
  const checked = "variants" in spec ? checkNfa(spec.machine) : null;
  const language = checked?.ok ? minimalDfa(checked.machine, APP_BUDGET) : null;
  return language?.ok ? languageDigest(language.value) : digest(JSON.stringify(spec));
}

export function whyNoMachine(kind: ExerciseKind, { states, dfaStates, alphabet }: Recipe): string {
  if (alphabet.length === 0) return "Give the generator at least one symbol.";
  if (givesDfa(kind)) {
    return `No DFA of ${states} states that minimizes to ${dfaStates} was found. It needs more states than its minimal DFA.`;
  }
  return `No NFA of ${states} states whose DFA has ${dfaStates} was found. Try sizes that are closer together.`;
}

/** Throws a `ProblemFault` when the generator cannot fill the order every time. */
export function sampleVariants(spec: ProblemSpec): ProblemSpec[] {
  if (!("variants" in spec) || !spec.variants) return [];
  const recipe = spec.variants;
  return Array.from({ length: SAMPLES }, (_, seed) => {
    const machine = generateMachine(spec.kind, recipe, seed);
    if (!machine) throw new ProblemFault(whyNoMachine(spec.kind, recipe));
    return withMachine(spec, machine);
  });
}
