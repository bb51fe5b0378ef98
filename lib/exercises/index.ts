/** The way in to problems and their grading, for the server, the worker and the browser alike. */
import type { Diagram } from "../diagram/types.ts";
import { type Grade, invalid, TOO_LARGE } from "../grading/grade.ts";
import { checkAnswer } from "./check-answer.ts";
import { blankProblem, type ExerciseKind, exerciseOf, type ProblemSpec, type SpecOf } from "./kinds.ts";
import { ProblemFault } from "./problem-fault.ts";
import type { Review, Task } from "./types.ts";
import { reviewVariants } from "./variants.ts";

export type { Grade } from "../grading/grade.ts";
export { checkAnswer } from "./check-answer.ts";
export type { ExerciseKind, ProblemSpec, SpecOf } from "./kinds.ts";
export { blankProblem, EXERCISE_KINDS, problemSpecSchema } from "./kinds.ts";
export type { Review } from "./types.ts";
export { hasVariants, variantKey, variantOf } from "./variants.ts";

/** All that a student is shown of a problem. It holds no hidden key. */
export interface Given extends Task {
  readonly kind: ExerciseKind;
  readonly title: string;
  /** The author's own words, in Markdown. */
  readonly description: string;
}

export function nfaToDfaProblem(machine: Diagram): SpecOf<"nfa-to-dfa"> {
  return { ...blankProblem("nfa-to-dfa"), machine };
}

export function givenOf(spec: ProblemSpec): Given {
  const exercise = exerciseOf(spec);
  const { kind, title, description } = spec;
  return { kind, title: title.trim() || exercise.label, description, ...exercise.pose(spec) };
}

export function reviewProblem(spec: ProblemSpec): Review {
  try {
    const aboutVariants = reviewVariants(spec);
    const { warnings, modelAnswer } = exerciseOf(spec).review(spec);
    // Where the construction changes nothing, its result is the given machine, which does not pass.
    const passes = modelAnswer !== null && checkAnswer(givenOf(spec), modelAnswer).length === 0;
    return { errors: [], warnings: [...warnings, ...aboutVariants], modelAnswer: passes ? modelAnswer : null };
  } catch (fault) {
    if (!(fault instanceof ProblemFault)) throw fault;
    return { errors: fault.reasons, warnings: [], modelAnswer: null };
  }
}

/** Throws for a problem that `reviewProblem` finds broken, but never because of the answer. */
export function gradeAnswer(spec: ProblemSpec, answer: Diagram, { partialCredit }: { partialCredit: boolean }): Grade {
  const exercise = exerciseOf(spec);
  const defects = checkAnswer(exercise.pose(spec), answer);
  if (defects.length > 0) return invalid(defects);
  try {
    const grade = exercise.grade(spec, answer);
    return partialCredit || grade.verdict === "correct" ? grade : { ...grade, score: 0, credit: null };
  } catch (fault) {
    if (fault instanceof ProblemFault && fault.isOverBudget) return TOO_LARGE;
    throw fault;
  }
}
