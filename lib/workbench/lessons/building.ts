/** The constructions that change one drawing in place, and the product, which builds beside two. */
import { APP_BUDGET, type Outcome } from "../../automata/budget.ts";
import type { Automaton } from "../../diagram/types.ts";
import { type Notation, showWord } from "../../notation.ts";
import { at, type BuildStep, type Construction, drawingAfter, wholeDrawing } from "../../steps/construction.ts";
import type { Operands } from "../../steps/operands.ts";
import { complementSteps } from "../../steps/operations.ts";
import { productSteps } from "../../steps/product.ts";
import { runSteps } from "../../steps/run.ts";
import { epsilonRemovalSteps } from "../../steps/tidying.ts";
import { type Inputs, must } from "../inputs.ts";
import type { Question, Slide, Telling } from "../lesson.ts";
import {
  active,
  added,
  askStates,
  frameOf,
  growing,
  isSmall,
  namer,
  placedAs,
  still,
  withShortNames,
} from "../panels.ts";

/** Where a step's change is one thing to predict, asks for it. */
export function askChange(made: Construction, index: number, notation: Notation): Question | undefined {
  if (!isSmall(made.result)) return undefined;
  const { addArrows = [], addStates = [], accept = [], reject = [], removeStates = [] } = made.steps[index].change;
  const before = drawingAfter(made, index);
  if (addStates.length > 0) return undefined;
  if (addArrows.length === 1) {
    const [{ from, read, to }] = addArrows;
    return askStates(
      `Where does the new arrow on ${showWord(read, notation)} from ${namer(before)(from)} lead?`,
      before.states,
      [to],
    );
  }
  if (removeStates.length > 0 && index === 0) {
    return askStates(
      "Which states can go?",
      before.states,
      made.steps.flatMap(({ change }) => change.removeStates ?? []),
    );
  }
  if (accept.length + reject.length === 0) return undefined;
  return askStates("Which states accept after the next step?", before.states, drawingAfter(made, index + 1).accepting);
}

type Ask = (step: BuildStep, index: number) => Question | undefined;

export function tellInPlace(inputs: Inputs, outcome: Outcome<Construction & Partial<Operands>>, ask?: Ask): Telling {
  const made = must(outcome);
  const frame = frameOf(wholeDrawing(made), inputs.machine());
  const picture = growing(made.operands ? "The two machines" : "Machine", made, frame);
  const starts = made.operands?.flatMap(({ start }) => start ?? []);
  return {
    notes: made.preparation,
    opening: { main: [{ ...picture(0), starts }], aside: [] },
    slides: made.steps.map((step, index) => ({
      reason: step.reason,
      question: ask ? ask(step, index) : askChange(made, index, inputs.notation),
      main: [picture(index + 1, active(step.focus), added(step))],
      aside: [],
    })),
    finding: { machine: placedAs(made.result, frame) },
  };
}

export function tellEpsilonRemoval(inputs: Inputs): Telling {
  const outcome = epsilonRemovalSteps(inputs.machine(), APP_BUDGET, inputs.notation);
  const { states, transitions } = must(outcome).source;
  const leaving = new Set(transitions.flatMap(({ from, read }) => (read === "" ? [from] : [])));
  const closed = states.filter(({ id }) => leaving.has(id));
  return tellInPlace(inputs, outcome, ({ focus }, index) =>
    index < closed.length
      ? askStates(
          `Which states are in the ${inputs.notation.epsilon}-closure of ${closed[index].name}?`,
          states,
          focus.states,
        )
      : undefined,
  );
}

export function tellComplement(inputs: Inputs): Telling {
  const { notation } = inputs;
  const given = inputs.machine();
  const outcome = complementSteps(given, APP_BUDGET, notation);
  const { shortcut, preparation } = must(outcome);
  const telling = tellInPlace(inputs, outcome);
  if (!shortcut) return telling;

  const frame = frameOf(given);
  const ends = active(at(must(runSteps(given, shortcut.word, APP_BUDGET)).steps.at(-1)?.active ?? []));
  const [original, swapped] = [still("Machine", given, frame), still("Merely swapped", shortcut.automaton, frame)];
  const remedy =
    preparation.length > 0
      ? "In a DFA no word has two paths, so the subset construction comes first."
      : "So the DFA must be made complete first.";
  const slides: Slide[] = [
    { reason: shortcut.reason, main: [original(ends), swapped(ends)], aside: [], isMilestone: true },
    { ...telling.opening, reason: remedy, isMilestone: true },
    ...telling.slides,
  ];
  return { ...telling, notes: [], opening: { main: [original(), swapped()], aside: [] }, slides };
}

export function tellProduct(inputs: Inputs): Telling {
  const made = must(productSteps(...inputs.both(), inputs.job.rule, APP_BUDGET, inputs.notation));
  const frame = frameOf(withShortNames(made.result));
  const picture = growing("Product", made, frame);
  const operands = made.operands.map((operand: Automaton, side) =>
    still(side === 0 ? "First DFA" : "Second DFA", operand),
  );
  const nameOf = namer(frame ?? made.result);
  const slides = made.steps.map((step, index): Slide => {
    const arrow = step.change.addArrows?.at(0);
    const prompt = arrow
      ? `Which two states make the pair that ${nameOf(arrow.from)} goes to on ${arrow.read}?`
      : "Which two states make the start pair?";
    return {
      reason: step.reason,
      question: askStates(prompt, made.source.states, step.focus.states),
      main: [picture(index + 1, added(step))],
      aside: operands.map((operand) => operand(active(step.focus))),
    };
  });
  return {
    notes: made.preparation,
    opening: { main: [picture(0)], aside: operands.map((operand) => operand()) },
    slides,
    finding: { machine: frame ?? made.result },
  };
}
