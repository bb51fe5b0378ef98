import { APP_BUDGET } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import { checkNfa, nfaOf } from "../diagram/check.ts";
import { layOut } from "../diagram/layout.ts";
import type { Automaton, Diagram } from "../diagram/types.ts";
import { digest, languageDigest } from "../grading/digest.ts";
import { DEFAULT_DFA_RECIPE, DEFAULT_NFA_RECIPE, generateDfa, generateNfa, type Recipe } from "./generator.ts";
import type { ExerciseKind, ProblemSpec } from "./kinds.ts";
import { languageOf } from "./machines.ts";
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

function generate(kind: ExerciseKind, recipe: Recipe, seed: number): Automaton | null {
  return givesDfa(kind) ? generateDfa(recipe, seed) : generateNfa(recipe, seed);
}

export function generateMachine(kind: ExerciseKind, recipe: Recipe, seed: number): Diagram | null {
  const machine = generate(kind, recipe, seed);
  return machine && layOut(machine);
}

export function hasVariants(spec: ProblemSpec): boolean {
  return "variants" in spec && spec.variants !== null;
}

/** One student's or group's own problem: the same for the same seed. Should the search fail, the author's sample. */
export function variantOf(spec: ProblemSpec, seed: number): ProblemSpec {
  if (!("variants" in spec) || !spec.variants) return spec;
  const variant = { ...spec, machine: generateMachine(spec.kind, spec.variants, seed) ?? spec.machine, variants: null };
  // Questions about the author's own machine mean nothing for another.
  return "questions" in variant ? { ...variant, questions: [] } : variant;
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

/** Gives warnings, and throws a `ProblemFault` unless the generator fills the order every time. */
export function reviewVariants(spec: ProblemSpec): string[] {
  if (!("variants" in spec) || !spec.variants) return [];
  const { kind, variants } = spec;
  const samples = Array.from({ length: SAMPLES }, (_, seed) => {
    const machine = generate(kind, variants, seed);
    if (!machine) throw new ProblemFault(whyNoMachine(kind, variants));
    return languageDigest(languageOf(nfaOf(machine)));
  });
  if (kind === "nfa-to-dfa" && (spec.options.maxStates ?? variants.dfaStates) < variants.dfaStates) {
    throw new ProblemFault(`Some variants need ${variants.dfaStates} states, which is more than the cap.`);
  }
  const languages = new Set(samples).size;
  if (languages >= SAMPLES - 1) return [];
  return [`These sizes allow few languages (${languages} in ${SAMPLES} tries), so some students will share one.`];
}
