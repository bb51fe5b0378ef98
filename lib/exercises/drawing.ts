/** What the exercises that are answered by drawing have in common. */
import { type Dfa, isDeterministic, type Machine, type Nfa } from "../automata/machine.ts";
import { toAutomaton } from "../automata/names.ts";
import { layOut } from "../diagram/layout.ts";
import { exceededLimit } from "../diagram/size.ts";
import type { Automaton, Diagram } from "../diagram/types.ts";
import { gradeDfa } from "../grading/dfa-answer.ts";
import type { Grade } from "../grading/grade.ts";
import { gradeNfa } from "../grading/nfa-answer.ts";
import { LIMITS } from "../limits.ts";
import { languageWarnings } from "./machines.ts";
import { ProblemFault } from "./problem-fault.ts";
import type { DrawingForm, DrawingOptions, Review } from "./types.ts";

/** More than this is a chore to draw. */
const COMFORTABLE_STATES = 20;
/** More than this is no longer worth laying out as a model answer. */
export const LARGEST_MODEL = 80;

/** Options that mean nothing for this type of machine are dropped. Set names are for the caller to add. */
export function drawingForm(machine: "dfa" | "nfa", { complete, minimal, maxStates }: DrawingOptions): DrawingForm {
  const isDfa = machine === "dfa";
  return {
    type: "drawing",
    machine,
    complete: isDfa && complete,
    minimal: isDfa && minimal,
    maxStates,
    setNames: false,
    // A word label would hide the states along it from the cap.
    wordLabels: !isDfa && maxStates === null,
    sameLanguageAsGiven: false,
  };
}

export function gradeDrawing(form: DrawingForm, key: Dfa, answer: Diagram): Grade {
  return form.machine === "dfa" ? gradeDfa({ ...form, key }, answer) : gradeNfa(key, answer);
}

export function withoutState(drawing: Automaton, id: string | undefined): Automaton {
  const transitions = drawing.transitions.filter(({ from, to }) => from !== id && to !== id);
  if (id === drawing.start) return { ...drawing, transitions };
  return { ...drawing, states: drawing.states.filter((state) => state.id !== id), transitions };
}

/** In a minimal DFA, the dead state is the one that rejects and is never left; −1 if there is none. */
function deadStateOf({ alphabet, accepting, next }: Dfa): number {
  const isNeverLeft = (state: number): boolean =>
    alphabet.every((_, at) => next[state * alphabet.length + at] === state);
  return accepting.findIndex((mark, state) => !mark && isNeverLeft(state));
}

export function fewestStates(key: Dfa, complete: boolean): number {
  return complete || key.size === 1 || deadStateOf(key) < 0 ? key.size : key.size - 1;
}

export function minimalDrawing(key: Dfa, complete: boolean): Automaton {
  const drawing = toAutomaton(key);
  return complete ? drawing : withoutState(drawing, drawing.states[deadStateOf(key)]?.id);
}

/** Throws when no DFA can meet the cap, and warns when it would be a chore to draw. */
export function sizeWarnings(states: number, { maxStates }: DrawingOptions): string[] {
  if (maxStates !== null && states > maxStates) {
    throw new ProblemFault(`No answer fits the cap of ${maxStates}: the smallest has ${states} states.`);
  }
  if (states <= COMFORTABLE_STATES) return [];
  const limit = states > LIMITS.states ? ` A diagram holds only ${LIMITS.states}, so nobody can answer it.` : "";
  return [`The DFA is too large to draw comfortably: it needs ${states.toLocaleString("en-US")} states.${limit}`];
}

export function asModel(drawing: Automaton): Diagram | null {
  if (drawing.states.length > LARGEST_MODEL) return null;
  const model = layOut(drawing);
  return exceededLimit(model) ? null : model;
}

export function hasChoices(nfa: Nfa): boolean {
  return !isDeterministic(nfa) || nfa.size > nfa.states.length;
}

/** `natural` is the machine that the textbook's construction gives; it is the model NFA unless a cap rules it out. */
export function reviewDrawing(form: DrawingForm, key: Dfa, natural: Machine): Omit<Review, "errors"> {
  const warnings = languageWarnings(key);
  const fewest = fewestStates(key, form.complete);
  const smallDfa = (): Diagram | null => (fewest > LARGEST_MODEL ? null : asModel(minimalDrawing(key, form.complete)));
  if (form.machine === "dfa")
    return { warnings: [...warnings, ...sizeWarnings(fewest, form)], modelAnswer: smallDfa() };

  const cap = form.maxStates ?? LIMITS.states;
  const drawing = natural.size > LARGEST_MODEL ? null : toAutomaton(natural);
  const size = drawing?.states.length ?? natural.size;
  if (drawing && size <= cap && (size <= COMFORTABLE_STATES || size <= fewest)) {
    return { warnings, modelAnswer: asModel(drawing) };
  }
  if (fewest <= cap && fewest <= LARGEST_MODEL) return { warnings, modelAnswer: smallDfa() };
  const smallest = Math.min(size, fewest);
  const doubt =
    smallest > cap
      ? `The smallest answer found has ${smallest} states. Make sure that an NFA of at most ${cap} exists.`
      : `The answer is too large to draw comfortably: the smallest found has ${smallest} states.`;
  return { warnings: [...warnings, doubt], modelAnswer: null };
}
