import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { createStateMaker } from "../automata/names.ts";
import type { Automaton, State, Transition } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { GeneralizedNfa } from "../regex/generalized.ts";
import { printRegex } from "../regex/print.ts";
import type { Regex } from "../regex/regex.ts";
import { type Term, termToRegex } from "../regex/terms.ts";
import { countOf } from "../text/count.ts";
import { at, type BuildStep, build, type Construction } from "./construction.ts";
import { nfaScene, type Scene } from "./scene.ts";

/** One way round a removed state, in printed expressions: `label` is `direct | into loop* onward`, simplified. */
export interface ShownBypass {
  readonly from: string;
  readonly to: string;
  readonly direct: string | null;
  readonly into: string;
  readonly loop: string | null;
  readonly onward: string;
  readonly label: string;
}

export interface EliminationStep extends BuildStep {
  /** Null in the first step, which adds the new start and accepting states. */
  readonly removed: string | null;
  readonly bypasses: readonly ShownBypass[];
}

/**
 * From the first step on, an arrow's `read` is a printed expression, to be shown as it is, and `focus` is in the drawing
 * before the step. So `result` is only a picture: what to go on with is `regex`.
 */
export interface EliminationSteps extends Construction<EliminationStep> {
  readonly regex: Regex;
  readonly expression: string;
}

/** The states in `order`, by id, go first. The rest follow in an order that keeps the expression short. */
export function eliminationSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
  order: readonly string[] = [],
): Outcome<EliminationSteps> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const graph = new GeneralizedNfa(scene.value.nfa, budget);
  const built = graph.refusal ?? build(scene.value.inPlace, tell(scene.value, graph, order, notation), budget);
  if (graph.refusal) return graph.refusal;
  if (!built.ok) return built;
  const regex = termToRegex(graph.label);
  return done({ ...built.value, regex, expression: printRegex(regex, notation) });
}

function* tell(
  scene: Scene,
  graph: GeneralizedNfa,
  order: readonly string[],
  notation: Notation,
): Generator<EliminationStep> {
  const makeState = createStateMaker(scene.states);
  const [entry, exit] = [makeState("in"), makeState("out")];
  const states: State[] = [...scene.states, entry, exit];
  const show = (term: Term): string => printRegex(termToRegex(term), notation);
  const arrow = (from: number, label: Term, to: number): Transition => ({
    from: states[from].id,
    read: show(label),
    to: states[to].id,
  });
  const { source } = scene;
  yield {
    reason: `A new start state, ${entry.name}, and one new accepting state, ${exit.name}, are joined on by ${notation.epsilon}-arrows, and each label becomes an expression.`,
    focus: at([]),
    change: {
      removeArrows: source.transitions,
      reject: source.accepting,
      addStates: [entry, exit],
      addArrows: graph.arrows().map(({ from, to, label }) => arrow(from, label, to)),
      start: entry.id,
      accept: [exit.id],
    },
    removed: null,
    bypasses: [],
  };

  const chosen = [...new Set(order)].flatMap((id) => scene.numbersOf([id])).reverse();
  for (let left = scene.nfa.size - 1; left >= 0; left--) {
    const state = chosen.pop() ?? graph.lightest();
    if (state === null) return;
    const ways = graph.remove(state);
    if (graph.refusal) return;
    const [first] = ways;
    let effect = `No way leads through ${scene.name(state)}, so it is simply removed`;
    if (first) {
      const others = ways.length > 1 ? `, and likewise for ${countOf(ways.length - 1, "other way")} through it` : "";
      if (left === 0)
        effect = `Without ${scene.name(state)}, only the arrow from ${entry.name} to ${exit.name} is left`;
      else
        effect = `Without ${scene.name(state)}, the arrow from ${states[first.from].name} to ${states[first.to].name} reads ${show(first.label)}${others}`;
    }
    const through = ways.flatMap(({ from, to, into, onward }) => [arrow(from, into, state), arrow(state, onward, to)]);
    yield {
      reason: left > 0 ? `${effect}.` : `${effect}, and the language is ${show(graph.label)}.`,
      focus: at([scene.id(state)], first?.loop ? [...through, arrow(state, first.loop, state)] : through),
      change: {
        removeStates: [scene.id(state)],
        removeArrows: ways.flatMap(({ from, to, direct }) => (direct ? [arrow(from, direct, to)] : [])),
        addArrows: ways.map(({ from, to, label }) => arrow(from, label, to)),
      },
      removed: scene.id(state),
      bypasses: ways.map(({ from, to, direct, into, loop, onward, label }) => ({
        from: states[from].id,
        to: states[to].id,
        direct: direct && show(direct),
        into: show(into),
        loop: loop && show(loop),
        onward: show(onward),
        label: show(label),
      })),
    };
  }
}
