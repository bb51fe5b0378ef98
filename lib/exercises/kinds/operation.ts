import { z } from "zod";
import { APP_BUDGET } from "../../automata/budget.ts";
import { firstDifference } from "../../automata/equivalence.ts";
import type { Machine, Nfa } from "../../automata/machine.ts";
import { complement, concatenate, intersection, reverse, star, union } from "../../automata/operations.ts";
import { sortAlphabet } from "../../automata/symbols.ts";
import { diagramSchema } from "../../diagram/schema.ts";
import { EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { drawingForm, gradeDrawing, reviewDrawing } from "../drawing.ts";
import { languageOf, shown, soundNfa } from "../machines.ts";
import { withinBudget } from "../problem-fault.ts";
import { machineTypeSchema, NO_OPTIONS, NO_WORDING, optionsSchema, wording } from "../spec-parts.ts";
import type { Exercise, GivenMachine } from "../types.ts";

const operationSchema = z.enum(["complement", "union", "intersection", "concatenation", "star", "reversal"]);

interface Operation {
  readonly operands: 1 | 2;
  readonly words: string;
  readonly apply: (machines: readonly Nfa[]) => Machine;
}

export const OPERATIONS: Record<z.infer<typeof operationSchema>, Operation> = {
  complement: {
    operands: 1,
    words: "the complement of A's language: the words that A rejects",
    apply: ([a]) => withinBudget(complement(a, APP_BUDGET)),
  },
  union: { operands: 2, words: "the union of the languages of A and B", apply: ([a, b]) => union(a, b) },
  intersection: {
    operands: 2,
    words: "the intersection of the languages of A and B",
    apply: ([a, b]) => withinBudget(intersection(a, b, APP_BUDGET)),
  },
  concatenation: {
    operands: 2,
    words: "the concatenation of the languages of A and B, in that order",
    apply: ([a, b]) => concatenate(a, b),
  },
  star: { operands: 1, words: "the star of A's language", apply: ([a]) => star(a) },
  reversal: { operands: 1, words: "the reversal of A's language", apply: ([a]) => reverse(a) },
};

const schema = z.object({
  kind: z.literal("operation"),
  ...wording,
  operation: operationSchema,
  machine: diagramSchema,
  /** Kept, but not shown, while the operation takes one machine. */
  secondMachine: diagramSchema,
  answerWith: machineTypeSchema,
  options: optionsSchema,
});

type Spec = z.infer<typeof schema>;

function operandsOf({ operation, machine, secondMachine }: Spec): GivenMachine[] {
  return [shown("A", machine), shown("B", secondMachine)].slice(0, OPERATIONS[operation].operands);
}

function soundOperands(spec: Spec): Nfa[] {
  return operandsOf(spec).map(({ label, diagram }) => soundNfa(diagram, `machine ${label}`));
}

export const operation: Exercise<Spec> = {
  label: "Operation on machines",
  summary: "Students draw the complement, union, intersection, concatenation, star or reversal of given machines.",
  schema,
  blank: {
    kind: "operation",
    ...NO_WORDING,
    operation: "complement",
    machine: EMPTY_DIAGRAM,
    secondMachine: EMPTY_DIAGRAM,
    answerWith: "nfa",
    options: NO_OPTIONS,
  },

  pose(spec) {
    const machines = operandsOf(spec);
    return {
      prompt: `Draw ${spec.answerWith === "dfa" ? "a DFA" : "an NFA"} for ${OPERATIONS[spec.operation].words}.`,
      alphabet: sortAlphabet(machines.flatMap(({ diagram }) => diagram.alphabet)),
      machines,
      form: drawingForm(spec.answerWith, spec.options),
    };
  },

  review(spec) {
    const operands = soundOperands(spec);
    const result = OPERATIONS[spec.operation].apply(operands);
    const key = languageOf(result);
    const { warnings, modelAnswer } = reviewDrawing(drawingForm(spec.answerWith, spec.options), key, result);
    const changesNothing = operands.some((operand) => firstDifference(languageOf(operand), key) === null);
    const doubt = "The result has the same language as a given machine, and handing that back does not pass.";
    return { warnings: changesNothing ? [...warnings, doubt] : warnings, modelAnswer };
  },

  grade(spec, answer) {
    const key = languageOf(OPERATIONS[spec.operation].apply(soundOperands(spec)));
    return gradeDrawing(drawingForm(spec.answerWith, spec.options), key, answer);
  },
};
