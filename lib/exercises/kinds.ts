/** Every kind of exercise. A new one is a file in kinds/ and a row here. */
import { z } from "zod";
import { closureAndMove } from "./kinds/closure-and-move.ts";
import { minimizeDfa } from "./kinds/minimize.ts";
import { nfaToDfa } from "./kinds/nfa-to-dfa.ts";
import { subsetTable } from "./kinds/subset-table.ts";
import type { Exercise } from "./types.ts";

const EXERCISES = {
  "nfa-to-dfa": nfaToDfa,
  "subset-table": subsetTable,
  "closure-and-move": closureAndMove,
  minimize: minimizeDfa,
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
