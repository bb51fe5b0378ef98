import { z } from "zod";
import { diagramSchema, idSchema, listOf } from "../../diagram/schema.ts";
import { type Diagram, EMPTY_DIAGRAM } from "../../diagram/types.ts";
import { cellFinding, gradeCells } from "../../grading/cells.ts";
import type { Construction } from "../../grading/construction.ts";
import { digest } from "../../grading/digest.ts";
import { pickReading, type StateSet, sameSet, showSet } from "../../grading/set-names.ts";
import { fieldReader, statesByName, TABLE_LIMITS, typedAnswer } from "../fields.ts";
import { constructionIfAny, constructionOn, shown, soundNfa } from "../machines.ts";
import { ProblemFault } from "../problem-fault.ts";
import { NO_WORDING, symbolSchema, variantsSchema, wording } from "../spec-parts.ts";
import type { Exercise, Question } from "../types.ts";

const CHOSEN_CLOSURES = 3;
const CHOSEN_MOVES = 4;

const questionSchema = z.object({
  /** A `step` is a move and then the ε-closure. */
  ask: z.enum(["closure", "move", "step"]),
  states: listOf(idSchema, TABLE_LIMITS.states, `A question can name at most ${TABLE_LIMITS.states} states.`),
  symbol: symbolSchema.nullable(),
});

export type SetQuestion = z.infer<typeof questionSchema>;

const schema = z.object({
  kind: z.literal("closure-and-move"),
  ...wording,
  machine: diagramSchema,
  /** With none, they are chosen to suit the NFA. */
  questions: listOf(
    questionSchema,
    TABLE_LIMITS.questions,
    `There can be at most ${TABLE_LIMITS.questions} questions.`,
  ),
  variants: variantsSchema,
});

type Spec = z.infer<typeof schema>;

/**
 * The largest ε-closures, then the moves from two neighbouring states that reach most. Moves from the subset
 * construction's own sets would not do: each such question shows the answer to an earlier one.
 */
export function suggestedQuestions(machine: Diagram): SetQuestion[] {
  const construction = machine.states.length <= TABLE_LIMITS.states && constructionIfAny(machine);
  if (!construction) return [];
  const largest = (count: number, questions: SetQuestion[]): SetQuestion[] => {
    const byAnswer = new Map<string, { question: SetQuestion; size: number }>();
    for (const question of questions) {
      const answer = solve(construction, membersOf(machine, question.states), question);
      if (answer.length > 0 && !byAnswer.has(answer.join()))
        byAnswer.set(answer.join(), { question, size: answer.length });
    }
    return [...byAnswer.values()]
      .sort((a, b) => b.size - a.size)
      .slice(0, count)
      .map(({ question }) => question);
  };
  const ids = statesByName(machine).map(({ id }) => id);
  const hasEpsilon = machine.transitions.some(({ read }) => read === "");
  const closures = ids.map((id): SetQuestion => ({ ask: "closure", states: [id], symbol: null }));
  const steps = ids.flatMap((id, at) => {
    const states = [...new Set([id, ids[(at + 1) % ids.length]])];
    return construction.nfa.alphabet.map((symbol): SetQuestion => ({ ask: "step", states, symbol }));
  });
  return [
    ...largest(hasEpsilon ? CHOSEN_CLOSURES : 0, closures),
    ...largest(CHOSEN_MOVES, steps).map(
      (step, at): SetQuestion => (hasEpsilon && at > 0 ? step : { ...step, ask: "move" }),
    ),
  ];
}

function membersOf(machine: Diagram, ids: readonly string[]): StateSet {
  return machine.states.flatMap(({ id }, member) => (ids.includes(id) ? [member] : []));
}

function questionsOf({ machine, questions, variants }: Spec): (Question & SetQuestion)[] {
  const posed = (questions.length > 0 && !variants ? questions : suggestedQuestions(machine)).map((question) => {
    const { ask, states, symbol } = question;
    const set = showSet(membersOf(machine, states).map((member) => machine.states[member].name));
    const move = `move(${set}, ${symbol})`;
    const label = { closure: `ε-closure(${set})`, move, step: `ε-closure(${move})` }[ask];
    const key = `${ask} ${digest(ask === "closure" ? "" : (symbol ?? ""), ...states.toSorted())}`;
    return { ...question, key, label };
  });
  return [...new Map(posed.map((question) => [question.key, question])).values()];
}

function solve(construction: Construction, from: StateSet, { ask, symbol }: SetQuestion): StateSet {
  if (ask === "closure") return construction.close(from);
  return ask === "move" ? construction.move(from, symbol ?? "") : construction.step(from, symbol ?? "");
}

export const closureAndMove: Exercise<Spec> = {
  label: "ε-closure and move",
  summary: "Students work out ε-closures and moves of sets of a given NFA's states.",
  schema,
  blank: { kind: "closure-and-move", ...NO_WORDING, machine: EMPTY_DIAGRAM, questions: [], variants: null },

  pose: (spec) => ({
    prompt: "Work out each of these sets for the NFA. A move follows one arrow on the symbol, and no ε-arrows.",
    alphabet: spec.machine.alphabet,
    machines: [shown("NFA", spec.machine)],
    form: { type: "sets", questions: questionsOf(spec).map(({ key, label }) => ({ key, label })) },
  }),

  review(spec) {
    const { machine } = spec;
    if (machine.states.length > TABLE_LIMITS.states) {
      throw new ProblemFault(`These questions are for an NFA of at most ${TABLE_LIMITS.states} states.`);
    }
    const construction = constructionOn(soundNfa(machine, "the NFA"));
    const questions = questionsOf(spec);
    if (questions.length === 0) throw new ProblemFault("There is nothing to ask: draw some arrows, or add a question.");
    const fields = questions.map((question, at) => {
      const from = membersOf(machine, question.states);
      if (from.length === 0) throw new ProblemFault(`Question ${at + 1} names none of the NFA's states.`);
      if (question.ask !== "closure" && !machine.alphabet.includes(question.symbol ?? "")) {
        throw new ProblemFault(`Question ${at + 1} needs a symbol of the NFA's alphabet.`);
      }
      return { key: question.key, text: construction.show(solve(construction, from, question)) };
    });
    const hasEpsilon = machine.transitions.some(({ read }) => read === "");
    const warnings = hasEpsilon ? [] : ["The NFA has no ε-arrows, so every set is its own ε-closure."];
    return { warnings, modelAnswer: typedAnswer(fields) };
  },

  grade(spec, answer) {
    const construction = constructionOn(soundNfa(spec.machine, "the NFA"));
    const field = fieldReader(answer);
    const questions = questionsOf(spec);
    let blind = 0;
    const mistakes = questions.flatMap((question) => {
      const { key, label, ask, symbol } = question;
      const from = membersOf(spec.machine, question.states);
      const expected = solve(construction, from, question);
      const written = pickReading(construction.read(field(key)), expected) ?? [];
      if (expected.length === 0) blind++;
      if (sameSet(written, expected)) return [];
      const { kind, why } =
        ask === "closure"
          ? construction.diagnoseClosure(from, written)
          : construction.diagnoseMove(from, symbol ?? "", written, expected);
      const fix = `${label} is ${construction.show(expected)}, not ${construction.show(written)}.${why}`;
      return [cellFinding(kind, key, `Look again at ${label}.`, fix)];
    });
    return gradeCells({ mistakes, right: questions.length - mistakes.length, total: questions.length, blind });
  },
};
