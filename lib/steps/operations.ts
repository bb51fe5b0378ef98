/** Union, concatenation, star, reversal and complement. Each changes its operands' drawing in place. */
import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { complete } from "../automata/complete.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { acceptingStates, type Dfa, type Nfa, startsOf } from "../automata/machine.ts";
import { createStateMaker, toAutomaton } from "../automata/names.ts";
import { complement, concatenate, reverse, star, union } from "../automata/operations.ts";
import { nfaOf } from "../diagram/check.ts";
import type { Automaton, State, Transition } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation, showWord } from "../notation.ts";
import { at, type BuildStep, build, type Construction } from "./construction.ts";
import { bothOperands, type Operands } from "./operands.ts";
import { dfaScene, nfaScene, Scene } from "./scene.ts";
import { fillGaps } from "./tidying.ts";

/** The result's scene, on the operands' states and, if it has one more, a new start state. */
function extended(nfa: Nfa, states: readonly State[]): Scene {
  return new Scene(nfa, [], nfa.size > states.length ? [...states, createStateMaker(states)("s")] : states);
}

/** The ε-arrows that lead from these states to `target` in the result. */
function links(result: Scene, sources: readonly number[], target: number): Transition[] {
  return result.arrows(sources, "").filter(({ to }) => to === result.id(target));
}

export function unionSteps(
  left: Automaton,
  right: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction & Operands> {
  const both = bothOperands(nfaScene(left, budget), nfaScene(right, budget));
  if (!both.ok) return both;
  const { scenes, given } = both.value;
  const result = extended(union(scenes[0].nfa, scenes[1].nfa), given.source.states);
  const [start] = startsOf(result.nfa);
  const opening: BuildStep = {
    reason: `A new start state, ${result.name(start)}, will guess which of the two machines accepts the word.`,
    focus: at([]),
    change: { addStates: [result.states[start]], start: result.id(start) },
  };
  const branches = result.leaving(start).map(({ to, arrow }, side) => ({
    reason: `An ${notation.epsilon}-arrow leads from ${result.name(start)} to ${result.name(to)}, where the ${side === 0 ? "first" : "second"} machine starts.`,
    focus: at([arrow.to]),
    change: { addArrows: [arrow] },
  }));
  return build({ ...given, before: given.source }, [opening, ...branches], budget);
}

export function concatenationSteps(
  left: Automaton,
  right: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction & Operands> {
  const both = bothOperands(nfaScene(left, budget), nfaScene(right, budget));
  if (!both.ok) return both;
  const { scenes, given } = both.value;
  const [first, second] = scenes.map(({ nfa }) => nfa);
  const result = extended(concatenate(first, second), given.source.states);
  const resume = first.size + second.starts[0];
  const ends = acceptingStates(first);
  const joins = ends.map((end) => ({
    reason: `A word of the first machine can end in ${result.name(end)}, so an ${notation.epsilon}-arrow leads on to ${result.name(resume)}, where the second starts.`,
    focus: at(result.ids([end, resume])),
    change: { addArrows: links(result, [end], resume) },
  }));
  const closing = {
    reason: `Only the second machine's accepting states, ${result.set(acceptingStates(result.nfa))}, still accept.`,
    focus: at(result.ids(ends)),
    change: { reject: result.ids(ends) },
  };
  return build({ ...given, before: given.source }, [...joins, closing], budget);
}

export function starSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const { nfa, states, inPlace } = scene.value;
  const result = extended(star(nfa), states);
  const [start, old] = [nfa.size, nfa.starts[0]];
  const opening: BuildStep = {
    reason: `A new start state, ${result.name(start)}, accepts ${notation.epsilon} and leads to ${result.name(old)}: making ${result.name(old)} itself accept would also let in any word that returns to it.`,
    focus: at([result.id(old)]),
    change: {
      addStates: [result.states[start]],
      addArrows: links(result, [start], old),
      start: result.id(start),
      accept: [result.id(start)],
    },
  };
  const returns = acceptingStates(nfa).map((end) => ({
    reason: `A word can end in ${result.name(end)}, so an ${notation.epsilon}-arrow leads back to ${result.name(old)} for the next one.`,
    focus: at([result.id(end)]),
    change: { addArrows: links(result, [end], old) },
  }));
  return build(inPlace, [opening, ...returns], budget);
}

export function reversalSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction> {
  const prepared = nfaScene(automaton, budget);
  if (!prepared.ok) return prepared;
  const scene = prepared.value;
  const { source, nfa } = scene;
  const reversed = toAutomaton(reverse(nfa), scene.states);
  const added = reversed.states.length > nfa.size ? reversed.states[0] : null;
  const entries = reversed.transitions.filter(({ from }) => from === added?.id);
  const ends = acceptingStates(nfa);
  const steps: BuildStep[] = [
    {
      reason: "Every arrow is turned round, so each path spells its word backwards.",
      focus: at([], source.transitions),
      change: { removeArrows: source.transitions, addArrows: reversed.transitions.slice(entries.length) },
    },
    {
      reason: added
        ? `The words ended in ${scene.set(ends)}, so a new start state, ${added.name}, leads there by ${notation.epsilon}-arrows.`
        : `The words ended in ${scene.list(ends)}, which is now the start state.`,
      focus: at(source.accepting),
      change: {
        addStates: added ? [added] : [],
        addArrows: entries,
        start: reversed.start ?? undefined,
        reject: source.accepting,
      },
    },
    {
      reason: `The words began in ${scene.list(startsOf(nfa))}, which is now the only accepting state.`,
      focus: at(reversed.accepting),
      change: { accept: reversed.accepting },
    },
  ];
  return build(scene.inPlace, steps, budget);
}

export interface ComplementSteps extends Construction {
  /** The input with its accepting states merely swapped, and the first word that it gets wrong. Null if it gets none. */
  readonly shortcut: { readonly automaton: Automaton; readonly word: string; readonly reason: string } | null;
}

export function complementSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<ComplementSteps> {
  const scene = dfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const opposite = complement(complete(scene.value.machine, notation), budget);
  if (!opposite.ok) return opposite;
  const shortcut = tryShortcut(automaton, opposite.value, budget, notation);
  if (!shortcut.ok) return shortcut;
  const result = new Scene(opposite.value);
  const swap = {
    reason: `Every word now ends in exactly one state, so swapping makes ${result.set(acceptingStates(result.nfa))} the accepting states.`,
    focus: at(scene.value.source.accepting),
    change: { reject: scene.value.source.accepting, accept: result.source.accepting },
  };
  return build(
    { ...scene.value.inPlace, shortcut: shortcut.value },
    [...fillGaps(scene.value, notation), swap],
    budget,
  );
}

function tryShortcut(
  given: Automaton,
  opposite: Dfa,
  budget: Budget,
  notation: Notation,
): Outcome<ComplementSteps["shortcut"]> {
  const accepting = new Set(given.accepting);
  const automaton = { ...given, accepting: given.states.map(({ id }) => id).filter((id) => !accepting.has(id)) };
  const difference = compareMachines(nfaOf(automaton), opposite, budget);
  if (!difference.ok) return difference;
  if (!difference.value) return done(null);
  const { word, acceptedBy } = difference.value;
  const why =
    acceptedBy === "left"
      ? "has one path to an accepting state and another to a rejecting one, so both machines would accept it"
      : "has no path that ends in a state, so both machines would reject it";
  return done({
    automaton,
    word,
    reason: `Merely swapping the accepting states fails: ${showWord(word, notation)} ${why}.`,
  });
}
