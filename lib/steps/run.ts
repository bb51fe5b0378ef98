import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { closure, move, StateSet } from "../automata/closure.ts";
import { startsOf } from "../automata/machine.ts";
import { symbolsOf } from "../automata/symbols.ts";
import type { Automaton, Transition } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation, showWord } from "../notation.ts";
import { at, collect, type Step } from "./construction.ts";
import { nfaScene, type Scene } from "./scene.ts";

/** A node of the computation tree. Its number is its place in the list, and parents come before their children. */
export interface Branch {
  readonly state: string;
  /** How many symbols have been read. An ε-arrow stays on its level. */
  readonly level: number;
  readonly parent: number | null;
  readonly arrow: Transition | null;
  /** A state goes on only once a level: a second branch that comes to it `merges`, so ε-cycles end too. */
  readonly fate: "continues" | "merges" | "dead-end" | "accepts" | "rejects";
}

export interface RunStep extends Step {
  readonly level: number;
  /** The ids of the active states. */
  readonly active: readonly string[];
}

export interface RunSteps {
  readonly preparation: readonly string[];
  readonly source: Automaton;
  readonly symbols: readonly string[];
  /** One for each level, and then the verdict. */
  readonly steps: readonly RunStep[];
  readonly tree: readonly Branch[];
  readonly accepted: boolean;
  /** The branches of one accepting path, from the root. Empty if the word is rejected. */
  readonly path: readonly number[];
}

export function runSteps(
  automaton: Automaton,
  word: string,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<RunSteps> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const symbols = symbolsOf(word);
  const steps = collect(tell(scene.value, symbols, notation), budget);
  if (!steps.ok) return steps;
  const tree = collect(grow(scene.value, symbols), budget);
  if (!tree.ok) return tree;

  const path: number[] = [];
  const leaf = tree.value.findIndex(({ fate }) => fate === "accepts");
  for (let branch = leaf; branch >= 0; branch = tree.value[branch].parent ?? -1) path.push(branch);
  const { preparation, source } = scene.value;
  return done({
    preparation,
    source,
    symbols,
    steps: steps.value,
    tree: tree.value,
    accepted: leaf >= 0,
    path: path.reverse(),
  });
}

function* tell(scene: Scene, symbols: readonly string[], notation: Notation): Generator<RunStep> {
  const { nfa } = scene;
  const scratch = new StateSet(nfa);
  let active: number[] = [];
  for (let level = 0; level <= symbols.length; level++) {
    const symbol = symbols[level - 1];
    const previous = active;
    const moved = level === 0 ? startsOf(nfa) : move(nfa, previous, symbol, scratch);
    active = closure(nfa, moved, scratch);
    let reason = `On ${symbol}, ${scene.set(previous)} moves to ${scene.set(moved)}`;
    if (level === 0) reason = `The run begins in ${scene.list(moved)}`;
    else if (previous.length === 0) reason = `No state is left to read ${symbol}`;
    else if (moved.length === 0) reason = `No arrow on ${symbol} leaves ${scene.set(previous)}, so every branch ends`;
    if (active.length > moved.length) reason += `, and ${notation.epsilon}-arrows widen that to ${scene.set(active)}`;
    const ids = scene.ids(active);
    yield {
      reason: `${reason}.`,
      focus: at(ids, [...scene.arrows(previous, symbol), ...scene.arrows(active, "")]),
      level,
      active: ids,
    };
  }
  const winners = active.filter((state) => nfa.accepting[state]);
  const word = showWord(symbols.join(""), notation);
  const reason =
    winners.length > 0
      ? `The run ends in ${scene.set(active)}, which holds the accepting ${scene.list(winners)}, so ${word} is accepted.`
      : `The run ends in ${scene.set(active)}, which holds no accepting state, so ${word} is rejected.`;
  yield {
    reason,
    focus: at(scene.ids(winners.length > 0 ? winners : active)),
    level: symbols.length,
    active: scene.ids(active),
  };
}

function* grow(scene: Scene, symbols: readonly string[]): Generator<Branch> {
  type Bud = Pick<Branch, "parent" | "arrow"> & { readonly to: number };
  let buds: Bud[] = startsOf(scene.nfa).map((to) => ({ to, parent: null, arrow: null }));
  for (let level = 0, count = 0; buds.length > 0; level++) {
    const later: Bud[] = [];
    const seen = new Set<number>();
    for (const { to: state, parent, arrow } of buds) {
      const merges = seen.has(state);
      seen.add(state);
      const onward = merges
        ? []
        : scene.leaving(state).filter(({ arrow }) => ["", symbols[level]].includes(arrow.read));
      for (const child of onward) (child.arrow.read === "" ? buds : later).push({ ...child, parent: count });
      let fate: Branch["fate"] = onward.length > 0 ? "continues" : level < symbols.length ? "dead-end" : "rejects";
      if (level === symbols.length && scene.nfa.accepting[state]) fate = "accepts";
      yield { state: scene.id(state), level, parent, arrow, fate: merges ? "merges" : fate };
      count++;
    }
    buds = later;
  }
}
