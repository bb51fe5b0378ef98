/** The constructions that change a drawing and keep its language. */
import type { Budget, Outcome } from "../automata/budget.ts";
import { closure } from "../automata/closure.ts";
import { complete } from "../automata/complete.ts";
import { removeEpsilon } from "../automata/epsilon.ts";
import { type Dfa, type Nfa, NO_STATE, startsOf } from "../automata/machine.ts";
import { distancesFromStart, NEVER, usefulStates } from "../automata/trim.ts";
import type { Automaton } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { countOf } from "../text/count.ts";
import { at, type BuildStep, build, type Construction, tooLongToShow } from "./construction.ts";
import { dfaScene, isDrawable, listOf, nfaScene, type Scene } from "./scene.ts";

function* orElse(steps: Iterable<BuildStep>, reason: string): Generator<BuildStep> {
  let told = false;
  for (const step of steps) {
    told = true;
    yield step;
  }
  if (!told) yield { reason, focus: at([]), change: {} };
}

export function wordLabelSteps(automaton: Automaton, budget: Budget): Outcome<Construction> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const transitions = automaton.transitions.map((arrow) => ({ ...arrow, read: arrow.read.normalize("NFC") }));
  const source = { ...automaton, alphabet: scene.value.source.alphabet, transitions };
  const story = orElse(splitLabels(scene.value), "No arrow reads more than one symbol, so there is nothing to split.");
  return build({ preparation: [], source, before: source }, story, budget);
}

function* splitLabels(scene: Scene): Generator<BuildStep> {
  const drawn = scene.machine.states.length;
  for (let state = 0; state < drawn; state++) {
    for (const first of scene.leaving(state).filter(({ to }) => to >= drawn)) {
      const chain = [first];
      for (const { to } of chain) if (to >= drawn) chain.push(scene.leaving(to)[0]);
      const interim = chain.map(({ to }) => to);
      const end = interim.pop() ?? state;
      const addArrows = chain.map(({ arrow }) => arrow);
      const label = { from: scene.id(state), read: addArrows.map(({ read }) => read).join(""), to: scene.id(end) };
      yield {
        reason: `The arrow from ${scene.name(state)} to ${scene.name(end)} on ${label.read} becomes ${chain.length} arrows of one symbol each, through ${scene.list(interim)}.`,
        focus: at([], [label]),
        change: { removeArrows: [label], addStates: interim.map((added) => scene.states[added]), addArrows },
      };
    }
  }
}

export function epsilonRemovalSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const without = removeEpsilon(scene.value.nfa, budget);
  if (!without.ok) return without;
  if (!isDrawable(without.value, budget)) return tooLongToShow(budget);
  const story = bypassEpsilon(scene.value, without.value, notation);
  return build(scene.value.inPlace, orElse(story, `There is no ${notation.epsilon}-arrow to remove.`), budget);
}

function* bypassEpsilon(scene: Scene, without: Nfa, { epsilon }: Notation): Generator<BuildStep> {
  const removeArrows = scene.source.transitions.filter(({ read }) => read === "");
  for (const state of scene.numbersOf(removeArrows.map(({ from }) => from))) {
    const closed = closure(scene.nfa, [state]);
    const own = new Set(scene.leaving(state).map(({ to, arrow }) => `${to} ${arrow.read}`));
    const gained = scene.leaving(state, without).filter(({ to, arrow }) => !own.has(`${to} ${arrow.read}`));
    const nowAccepts = without.accepting[state] > scene.nfa.accepting[state];
    const arrows = listOf(gained.map(({ to, arrow }) => `on ${arrow.read} to ${scene.name(to)}`));
    const gains =
      gained.length === 0 ? "needs no new arrow" : `takes over the arrow${gained.length > 1 ? "s" : ""} ${arrows}`;
    yield {
      reason: `The ${epsilon}-closure of ${scene.name(state)} is ${scene.set(closed)}, so it ${gains}${nowAccepts ? ", and becomes accepting" : ""}.`,
      focus: at(scene.ids(closed), scene.arrows(closed, "")),
      change: { addArrows: gained.map(({ arrow }) => arrow), accept: nowAccepts ? [scene.id(state)] : [] },
    };
  }
  if (removeArrows.length === 0) return;
  const reason = `No word needs an ${epsilon}-arrow any more, so ${countOf(removeArrows.length, "arrow")} can go.`;
  yield { reason, focus: at([], removeArrows), change: { removeArrows } };
}

export function completionSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction> {
  const scene = dfaScene(automaton, budget);
  if (!scene.ok) return scene;
  return build(scene.value.inPlace, orElse(fillGaps(scene.value, notation), "No arrow is missing."), budget);
}

export function* fillGaps(scene: Scene<Dfa>, notation: Notation): Generator<BuildStep> {
  const { alphabet, size, next } = scene.machine;
  const dead = complete(scene.machine, notation).states[size];
  if (!dead) return;
  yield {
    reason: `Some arrows are missing, so a ${notation.deadState} state is added, which rejects and is never left.`,
    focus: at([]),
    change: { addStates: [dead], addArrows: alphabet.map((read) => ({ from: dead.id, read, to: dead.id })) },
  };
  for (let state = 0; state < size; state++) {
    const missing = alphabet.filter((_, symbol) => next[state * alphabet.length + symbol] === NO_STATE);
    if (missing.length === 0) continue;
    yield {
      reason: `On ${listOf(missing)}, ${scene.name(state)} had no arrow, and now goes to ${dead.name}.`,
      focus: at([scene.id(state)]),
      change: { addArrows: missing.map((read) => ({ from: scene.id(state), read, to: dead.id })) },
    };
  }
}

export function trimmingSteps(automaton: Automaton, budget: Budget): Outcome<Construction> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  return build(scene.value.inPlace, orElse(dropUseless(scene.value), "No state can be left out."), budget);
}

function* dropUseless(scene: Scene): Generator<BuildStep> {
  const distances = distancesFromStart(scene.nfa);
  const starts = startsOf(scene.nfa);
  for (const [state, isUseful] of usefulStates(scene.nfa).entries()) {
    if (isUseful || starts.includes(state)) continue;
    const why = distances[state] === NEVER ? "No word reaches" : "No accepting state can be reached from";
    const ids = [scene.id(state)];
    yield { reason: `${why} ${scene.name(state)}, so it can go.`, focus: at(ids), change: { removeStates: ids } };
  }
}
