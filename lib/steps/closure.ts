import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { closure, move, StateSet } from "../automata/closure.ts";
import type { Automaton } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { at, collect, type Step } from "./construction.ts";
import { nfaScene, type Scene } from "./scene.ts";

export interface SetStep extends Step {
  readonly kind: "move" | "closure";
  /** The ids of the states found so far. */
  readonly found: readonly string[];
}

export interface SetSteps {
  readonly preparation: readonly string[];
  readonly source: Automaton;
  readonly steps: readonly SetStep[];
  readonly result: readonly string[];
}

/** The ε-closure of these states or, given a symbol, their move on it and then the closure of that. */
export function closureSteps(
  automaton: Automaton,
  ids: readonly string[],
  symbol: string | null,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<SetSteps> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const steps = collect(tell(scene.value, scene.value.numbersOf(ids), symbol, notation), budget);
  if (!steps.ok) return steps;
  const { preparation, source } = scene.value;
  return done({ preparation, source, steps: steps.value, result: steps.value[steps.value.length - 1].found });
}

function* tell(scene: Scene, chosen: number[], symbol: string | null, { epsilon }: Notation): Generator<SetStep> {
  const seeds = symbol === null ? chosen : move(scene.nfa, chosen, symbol);
  const found = scene.ids(seeds);
  if (symbol === null) {
    const reason = `The ${epsilon}-closure of ${scene.set(seeds)} begins with the set itself.`;
    yield { kind: "closure", reason, focus: at(found), found };
  } else {
    const reason = `The arrows on ${symbol} that leave ${scene.set(chosen)} lead to ${scene.set(seeds)}.`;
    yield { kind: "move", reason, focus: at(found, scene.arrows(chosen, symbol)), found };
  }

  // The set lists its members in the order in which the search came to them.
  const search = new StateSet(scene.nfa);
  const closed = closure(scene.nfa, seeds, search);
  const shown = new Set(seeds);
  for (const state of search.members.subarray(0, search.size)) {
    for (const { to, arrow } of scene.leaving(state)) {
      if (arrow.read !== "" || shown.has(to)) continue;
      shown.add(to);
      const reason = `The ${epsilon}-arrow from ${scene.name(state)} adds ${scene.name(to)}.`;
      yield { kind: "closure", reason, focus: at([arrow.to], [arrow]), found: scene.ids([...shown]) };
    }
  }
  const reason = `No ${epsilon}-arrow leads anywhere new, so the ${epsilon}-closure is ${scene.set(closed)}.`;
  yield { kind: "closure", reason, focus: at(scene.ids(closed)), found: scene.ids(closed) };
}
