/**
 * Algorithms told step by step, as plain JSON. Each file here runs the engine's own algorithm and describes what it
 * did. An automaton given to any of them must pass `checkNfa`. States keep their ids from the first step to the last.
 */
import { type Budget, done, type Outcome, overBudget } from "../automata/budget.ts";
import type { Automaton, Place, State, Transition } from "../diagram/types.ts";

export interface Step {
  /** One sentence that names the states concerned. */
  readonly reason: string;
  /** What to light up in the `source` drawing. */
  readonly focus: Place;
}

/** Removals come first. Removing a state takes its arrows with it. */
export interface Change {
  readonly removeStates?: readonly string[];
  readonly removeArrows?: readonly Transition[];
  readonly addStates?: readonly State[];
  readonly addArrows?: readonly Transition[];
  readonly start?: string;
  readonly accept?: readonly string[];
  readonly reject?: readonly string[];
}

export interface BuildStep extends Step {
  readonly change: Change;
}

export interface Construction<Kind extends BuildStep = BuildStep> {
  /** Sentences on what was done to the input to get `source`, such as splitting word labels. */
  readonly preparation: readonly string[];
  readonly source: Automaton;
  /** What the first step changes: `source` itself, or a blank drawing if the result is built beside it. */
  readonly before: Automaton;
  readonly steps: readonly Kind[];
  readonly result: Automaton;
}

export function at(states: readonly string[], arrows: readonly Transition[] = []): Place {
  return { states, arrows };
}

export function blank(alphabet: readonly string[]): Automaton {
  return { alphabet, states: [], start: null, accepting: [], transitions: [] };
}

function keyOf({ from, read, to }: Transition): string {
  return JSON.stringify([from, read, to]);
}

type Replayable = Pick<Construction, "before" | "steps">;

/** The drawing once the first `count` steps are done. */
export function drawingAfter({ before, steps }: Replayable, count: number): Automaton {
  const states = new Map(before.states.map((state) => [state.id, state]));
  const arrows = new Map(before.transitions.map((arrow) => [keyOf(arrow), arrow]));
  const accepting = new Set(before.accepting);
  let { start } = before;
  for (const { change } of steps.slice(0, count)) {
    for (const id of change.removeStates ?? []) states.delete(id);
    for (const arrow of change.removeArrows ?? []) arrows.delete(keyOf(arrow));
    for (const id of change.reject ?? []) accepting.delete(id);
    for (const state of change.addStates ?? []) states.set(state.id, state);
    for (const arrow of change.addArrows ?? []) arrows.set(keyOf(arrow), arrow);
    for (const id of change.accept ?? []) accepting.add(id);
    start = change.start ?? start;
  }
  return {
    alphabet: before.alphabet,
    states: [...states.values()],
    start,
    accepting: [...states.keys()].filter((id) => accepting.has(id)),
    transitions: [...arrows.values()].filter(({ from, to }) => states.has(from) && states.has(to)),
  };
}

/** Every state and arrow that is ever drawn. Lay this out once, and the states stay put between steps. */
export function wholeDrawing({ before, steps }: Replayable): Automaton {
  const additions = steps.map((step) => ({ ...step, change: { ...step.change, removeStates: [], removeArrows: [] } }));
  return drawingAfter({ before, steps: additions }, steps.length);
}

const STEPS_PER_CHARACTER = 12;

/** Takes items until they run out or their JSON outgrows the budget: about 8 MB in the app. */
export function collect<Item>(items: Iterable<Item>, budget: Budget): Outcome<Item[]> {
  const taken: Item[] = [];
  let steps = 0;
  for (const item of items) {
    steps += STEPS_PER_CHARACTER * JSON.stringify(item).length;
    if (steps > budget.steps) return tooLongToShow(budget);
    taken.push(item);
  }
  return done(taken);
}

export function tooLongToShow(budget: Budget): Outcome<never> {
  return overBudget("Showing the working", budget, "steps");
}

type Setting = Pick<Construction, "preparation" | "source" | "before">;

/** The result is what the steps themselves build, so the two cannot disagree. */
export function build<Kind extends BuildStep, Given extends Setting>(
  given: Given,
  story: Iterable<Kind>,
  budget: Budget,
): Outcome<Given & Construction<Kind>> {
  const steps = collect(story, budget);
  if (!steps.ok) return steps;
  const result = drawingAfter({ before: given.before, steps: steps.value }, steps.value.length);
  return done({ ...given, steps: steps.value, result });
}
