import type { z } from "zod";
import type { Diagram } from "../diagram/types.ts";
import type { Grade } from "../grading/grade.ts";

export interface DrawingOptions {
  /** A missing arrow is a defect, and does not lead to an implicit dead state. */
  readonly complete: boolean;
  readonly minimal: boolean;
  readonly maxStates: number | null;
  /** Each state must be named as its set of the given NFA's states. */
  readonly setNames: boolean;
}

export interface DrawingForm extends DrawingOptions {
  readonly type: "drawing";
  readonly machine: "dfa" | "nfa";
  /** Whether an NFA's arrow may read a whole word. */
  readonly wordLabels: boolean;
  /** The answer must accept just what the first given machine does, so words can be played on both. */
  readonly sameLanguageAsGiven: boolean;
}

/** One question, answered in the field with this key. */
export interface Question {
  readonly key: string;
  readonly label: string;
}

/** What a student fills in. Kinds of exercise share these, and each has one component that shows it. */
export type AnswerForm =
  | DrawingForm
  | { readonly type: "expression" }
  | { readonly type: "grammar" }
  | { readonly type: "subset-table" }
  | { readonly type: "sets"; readonly questions: readonly Question[] }
  | { readonly type: "pairs" }
  | { readonly type: "choice"; readonly choices: readonly { readonly value: string; readonly label: string }[] };

export interface GivenMachine {
  readonly label: string;
  readonly diagram: Diagram;
}

/** The part of what a student sees that depends on the kind of exercise. */
export interface Task {
  /** One or two plain sentences. */
  readonly prompt: string;
  readonly alphabet: readonly string[];
  readonly machines?: readonly GivenMachine[];
  readonly expression?: string;
  readonly grammar?: string;
  readonly form: AnswerForm;
}

export interface Review {
  /** Any of these blocks publishing. */
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  /** Null when there are errors, or when it is too large to draw. */
  readonly modelAnswer: Diagram | null;
}

/** One kind of exercise. `pose` must cope with an unfinished draft; `grade` gets only sound problems and answers. */
export interface Exercise<Spec> {
  readonly label: string;
  readonly summary: string;
  readonly schema: z.ZodType<Spec>;
  readonly blank: Spec;
  /** Must hold nothing that a student may not see. */
  pose(spec: Spec): Task;
  /** Throws a `ProblemFault` for what blocks publishing. */
  review(spec: Spec): Omit<Review, "errors">;
  grade(spec: Spec, answer: Diagram): Grade;
}
