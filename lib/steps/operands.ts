import { done, type Outcome } from "../automata/budget.ts";
import type { Machine } from "../automata/machine.ts";
import { createStateMaker } from "../automata/names.ts";
import { mergeAlphabets } from "../automata/symbols.ts";
import type { Automaton } from "../diagram/types.ts";
import type { Construction } from "./construction.ts";
import { Scene } from "./scene.ts";

export interface Operands {
  /** The two machines, with no id or name in common and no positions. `source` holds both, with the first's start. */
  readonly operands: readonly [Automaton, Automaton];
}

interface Both<Kind extends Machine> {
  readonly scenes: readonly Scene<Kind>[];
  readonly given: Operands & Pick<Construction, "preparation" | "source">;
}

export function bothOperands<Kind extends Machine>(
  left: Outcome<Scene<Kind>>,
  right: Outcome<Scene<Kind>>,
): Outcome<Both<Kind>> {
  if (!left.ok) return left;
  if (!right.ok) return right;
  const makeState = createStateMaker();
  const scenes = [left.value, right.value].map(
    ({ machine, preparation, states }) =>
      new Scene(
        machine,
        preparation,
        states.map(({ id, name }) => makeState(name, id)),
      ),
  );
  const [first, second] = scenes.map(({ source }) => source);
  const source = {
    alphabet: mergeAlphabets(first.alphabet, second.alphabet),
    states: [...first.states, ...second.states],
    start: first.start,
    accepting: [...first.accepting, ...second.accepting],
    transitions: [...first.transitions, ...second.transitions],
  };
  const preparation = scenes.flatMap((scene, side) =>
    scene.preparation.map((note) => `${side === 0 ? "First" : "Second"} machine: ${note}`),
  );
  return done({ scenes, given: { operands: [first, second], source, preparation } });
}
