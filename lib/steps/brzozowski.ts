import { reverseAndDeterminize } from "../automata/brzozowski.ts";
import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { createDfa, type Machine, startsOf } from "../automata/machine.ts";
import { toAutomaton } from "../automata/names.ts";
import type { Automaton } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { countOf } from "../text/count.ts";
import { nfaScene, Scene } from "./scene.ts";
import { describeSubsets, type SubsetSteps } from "./subset.ts";

export interface Stage {
  readonly kind: "reverse" | "subset";
  readonly reason: string;
  /** Its `start` is null unless it has exactly one. */
  readonly automaton: Automaton;
  readonly starts: readonly string[];
  /** For a subset stage, its own steps. Their `source` is the stage before. */
  readonly construction: SubsetSteps | null;
}

export interface BrzozowskiSteps {
  readonly preparation: readonly string[];
  readonly source: Automaton;
  /** Reverse, subset, reverse, subset. */
  readonly steps: readonly Stage[];
  readonly result: Automaton;
}

export function brzozowskiSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<BrzozowskiSteps> {
  const given = nfaScene(automaton, budget);
  if (!given.ok) return given;
  const steps: Stage[] = [];
  let machine: Machine = given.value.machine;
  for (const isFirst of [true, false]) {
    const pass = reverseAndDeterminize(machine, budget);
    if (!pass.ok) return pass;
    const { reversed, subsets } = pass.value;
    const scene = new Scene(reversed);
    const construction = describeSubsets(scene, subsets, budget, notation);
    if (!construction.ok) return construction;

    const starts = scene.ids(startsOf(reversed));
    const drawing = {
      ...toAutomaton({ ...reversed, starts: Int32Array.of(0) }),
      start: starts.length === 1 ? starts[0] : null,
    };
    const renamed = isFirst ? "Every arrow" : "The sets get short names, every arrow";
    const reversing = `${renamed} is turned round, the start state accepts, and the accepting states ${scene.set(startsOf(reversed))} are the start states.`;
    const outcome = isFirst ? "a DFA for the reversed language" : "the minimal DFA";
    const { result, table } = construction.value;
    steps.push(
      { kind: "reverse", reason: reversing, automaton: drawing, starts, construction: null },
      {
        kind: "subset",
        reason: `The subset construction reaches only ${countOf(table.length, "set")} from ${table[0].name}, which gives ${outcome}.`,
        automaton: result,
        starts: [table[0].id],
        construction: { ...construction.value, source: drawing },
      },
    );
    machine = createDfa({ ...subsets.dfa, states: table.map(({ id }) => ({ id, name: id })) });
  }
  const { preparation, source } = given.value;
  return done({ preparation, source, steps, result: steps[steps.length - 1].automaton });
}
