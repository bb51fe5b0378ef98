import type { Budget, Outcome } from "../automata/budget.ts";
import type { Dfa } from "../automata/machine.ts";
import { memberName, numberedStates } from "../automata/names.ts";
import { type Product, type ProductRule, product } from "../automata/product.ts";
import { mergeAlphabets } from "../automata/symbols.ts";
import type { Automaton } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { at, type BuildStep, blank, build, type Change, type Construction, tooLongToShow } from "./construction.ts";
import { bothOperands, type Operands } from "./operands.ts";
import { isDrawable, type Scene, totalScene } from "./scene.ts";

/** The operands are first made complete DFAs over both alphabets. A step's `focus` is the pair that it arrives at. */
export function productSteps(
  left: Automaton,
  right: Automaton,
  rule: ProductRule,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction & Operands> {
  const alphabet = mergeAlphabets(left.alphabet, right.alphabet);
  const both = bothOperands(
    totalScene({ ...left, alphabet }, budget, notation),
    totalScene({ ...right, alphabet }, budget, notation),
  );
  if (!both.ok) return both;
  const { scenes, given } = both.value;
  const made = product(scenes[0].machine, scenes[1].machine, rule, budget);
  if (!made.ok) return made;
  if (!isDrawable(made.value.dfa, budget)) return tooLongToShow(budget);
  return build({ ...given, before: blank(given.source.alphabet) }, tell(scenes, made.value), budget);
}

function* tell(scenes: readonly Scene<Dfa>[], { dfa, pairs }: Product): Generator<BuildStep> {
  const each = <Value>(state: number, take: (scene: Scene<Dfa>, member: number) => Value): Value[] =>
    scenes.map((scene, side) => take(scene, pairs[2 * state + side]));
  const names = (state: number): string[] => each(state, (scene, member) => scene.name(member));
  const ids = (state: number): string[] => each(state, (scene, member) => scene.id(member));
  const states = numberedStates(
    "p",
    Array.from(dfa.accepting, (_, state) => `(${names(state).map(memberName).join(",")})`),
  );
  const adding = (state: number): Change => ({
    addStates: [states[state]],
    accept: dfa.accepting[state] ? [states[state].id] : [],
  });
  const verdict = (state: number): string => {
    const winners = each(state, (scene, member) =>
      scene.machine.accepting[member] ? [scene.name(member)] : [],
    ).flat();
    const because = ["neither of the two accepts", `only ${winners[0]} accepts`, "both accept"][winners.length];
    return `${dfa.accepting[state] ? "accepts" : "rejects"}, as ${because}`;
  };

  const reason = `The two start states make the start pair, ${states[0].name}, which ${verdict(0)}.`;
  yield { reason, focus: at(ids(0)), change: { ...adding(0), start: states[0].id } };
  for (let state = 0, found = 1; state < dfa.size; state++) {
    for (const [symbol, read] of dfa.alphabet.entries()) {
      const target = dfa.next[state * dfa.alphabet.length + symbol];
      const isNew = target === found;
      if (isNew) found++;
      const [from, to] = [names(state), names(target)];
      const pair = isNew
        ? `the new pair ${states[target].name} ${verdict(target)}`
        : `the pair ${states[target].name} is there already`;
      yield {
        reason: `On ${read}, ${from[0]} goes to ${to[0]} and ${from[1]} to ${to[1]}; ${pair}.`,
        focus: at(ids(target), each(state, (scene, member) => scene.arrows([member], read)).flat()),
        change: {
          ...(isNew ? adding(target) : {}),
          addArrows: [{ from: states[state].id, read, to: states[target].id }],
        },
      };
    }
  }
}
