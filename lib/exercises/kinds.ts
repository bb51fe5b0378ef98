/** Every kind of exercise. A new one is a file in kinds/ and a row here. */
import { z } from "zod";
import { chomskyType } from "./kinds/chomsky-type.ts";
import { closureAndMove } from "./kinds/closure-and-move.ts";
import { describedLanguage } from "./kinds/described-language.ts";
import { distinguishabilityTable } from "./kinds/distinguishability-table.ts";
import { expressionToNfa } from "./kinds/expression-to-nfa.ts";
import { grammarToType3 } from "./kinds/grammar-to-type-3.ts";
import { machineToExpression } from "./kinds/machine-to-expression.ts";
import { machineToGrammar } from "./kinds/machine-to-grammar.ts";
import { minimizeDfa } from "./kinds/minimize.ts";
import { nfaToDfa } from "./kinds/nfa-to-dfa.ts";
import { operation } from "./kinds/operation.ts";
import { subsetTable } from "./kinds/subset-table.ts";
import type { Exercise } from "./types.ts";

const EXERCISES = {
  "nfa-to-dfa": nfaToDfa,
  "subset-table": subsetTable,
  "closure-and-move": closureAndMove,
  "described-language": describedLanguage,
  "expression-to-nfa": expressionToNfa,
  "machine-to-expression": machineToExpression,
  minimize: minimizeDfa,
  "distinguishability-table": distinguishabilityTable,
  operation,
  "machine-to-grammar": machineToGrammar,
  "grammar-to-type-3": grammarToType3,
  "chomsky-type": chomskyType,
};

export type ExerciseKind = keyof typeof EXERCISES;
export type SpecOf<Kind extends ExerciseKind> = (typeof EXERCISES)[Kind]["blank"];

/** A problem as its author wrote it, in plain JSON. It holds the key, so it never goes to a student. */
export type ProblemSpec = SpecOf<ExerciseKind>;

const KINDS = Object.keys(EXERCISES) as ExerciseKind[];

export const EXERCISE_KINDS = KINDS.map((kind) => ({
  kind,
  label: EXERCISES[kind].label,
  summary: EXERCISES[kind].summary,
}));

export function exerciseOf({ kind }: { kind: ExerciseKind }): Exercise<ProblemSpec> {
  return EXERCISES[kind];
}

export function blankProblem<Kind extends ExerciseKind>(kind: Kind): SpecOf<Kind> {
  return EXERCISES[kind].blank;
}

const kindSchema = z.object({ kind: z.enum(KINDS, "That is not a kind of exercise.") });

/** Lets a draft through: `reviewProblem` says whether it can be published. */
export const problemSpecSchema: z.ZodType<ProblemSpec, ProblemSpec> = z
  .custom<ProblemSpec>()
  .transform((spec, context) => {
    const named = kindSchema.safeParse(spec);
    const parsed = named.success ? exerciseOf(named.data).schema.safeParse(spec) : named;
    if (parsed.success) return parsed.data;
    for (const { message, path } of parsed.error.issues) context.addIssue({ code: "custom", message, path });
    return z.NEVER;
  });
