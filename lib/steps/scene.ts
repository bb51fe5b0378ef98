import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { complete } from "../automata/complete.ts";
import { createDfa, type Dfa, EPSILON, type Machine, type Nfa, toNfa } from "../automata/machine.ts";
import { setName, statesOf, toAutomaton } from "../automata/names.ts";
import { subsetConstruction, subsetStates } from "../automata/subset.ts";
import { reachablePart } from "../automata/trim.ts";
import { checkDfa, nfaOf } from "../diagram/check.ts";
import type { Automaton, State, Transition } from "../diagram/types.ts";
import type { Notation } from "../notation.ts";
import { countOf } from "../text/count.ts";
import { tooLongToShow } from "./construction.ts";

const STEPS_PER_DRAWN_PART = 500;

/** A machine together with its drawing, and the words to speak of its states. */
export class Scene<Kind extends Machine = Machine> {
  readonly machine: Kind;
  readonly nfa: Nfa;
  readonly states: readonly State[];
  readonly preparation: readonly string[];
  readonly source: Automaton;

  constructor(machine: Kind, preparation: readonly string[] = [], states = statesOf(machine)) {
    this.machine = machine;
    this.nfa = toNfa(machine);
    this.states = states;
    this.preparation = preparation;
    this.source = toAutomaton(machine, states);
  }

  /** For a construction that changes the drawing in place. */
  get inPlace(): { preparation: readonly string[]; source: Automaton; before: Automaton } {
    return { preparation: this.preparation, source: this.source, before: this.source };
  }

  id(state: number): string {
    return this.states[state].id;
  }

  ids(states: readonly number[]): string[] {
    return states.map((state) => this.id(state));
  }

  name(state: number): string {
    return this.states[state].name;
  }

  set(states: readonly number[]): string {
    return setName(states.map((state) => this.name(state)));
  }

  list(states: readonly number[]): string {
    return listOf(states.map((state) => this.name(state)));
  }

  numbersOf(ids: readonly string[]): number[] {
    const wanted = new Set(ids);
    return this.states.flatMap(({ id }, state) => (wanted.has(id) ? [state] : []));
  }

  /** A state's arrows, in `nfa` if another over the same states is given. */
  leaving(state: number, nfa = this.nfa): { to: number; arrow: Transition }[] {
    const begin = nfa.firstArrow[state];
    return Array.from(nfa.arrowTarget.subarray(begin, nfa.firstArrow[state + 1]), (to, index) => {
      const symbol = nfa.arrowSymbol[begin + index];
      return {
        to,
        arrow: { from: this.id(state), read: symbol === EPSILON ? "" : nfa.alphabet[symbol], to: this.id(to) },
      };
    });
  }

  /** The arrows that leave these states and read `read`. */
  arrows(states: readonly number[], read: string): Transition[] {
    return states.flatMap((state) => this.leaving(state).flatMap(({ arrow }) => (arrow.read === read ? [arrow] : [])));
  }
}

export function listOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

export function isDrawable(machine: Machine, budget: Budget): boolean {
  const arrows = machine.kind === "dfa" ? machine.next.length : machine.firstArrow[machine.size];
  return (machine.size + arrows) * STEPS_PER_DRAWN_PART <= budget.steps;
}

/** The automaton with its word labels split. */
export function nfaScene(automaton: Automaton, budget: Budget): Outcome<Scene<Nfa>> {
  const nfa = nfaOf(automaton);
  if (!isDrawable(nfa, budget)) return tooLongToShow(budget);
  const interim = nfa.size - automaton.states.length;
  return done(
    new Scene(nfa, interim > 0 ? [`The word labels are split first, by ${countOf(interim, "interim state")}.`] : []),
  );
}

/** The automaton if it is a DFA, and otherwise its subset construction. */
export function dfaScene(automaton: Automaton, budget: Budget): Outcome<Scene<Dfa>> {
  const checked = checkDfa(automaton);
  if (checked.ok) return isDrawable(checked.machine, budget) ? done(new Scene(checked.machine)) : tooLongToShow(budget);
  const nfa = nfaOf(automaton);
  const subsets = subsetConstruction(nfa, budget);
  if (!subsets.ok) return subsets;
  if (!isDrawable(nfa, budget) || !isDrawable(subsets.value.dfa, budget)) return tooLongToShow(budget);
  const dfa = createDfa({ ...subsets.value.dfa, states: subsetStates(nfa, subsets.value) });
  return done(new Scene(dfa, ["The machine is not a DFA, so the subset construction comes first."]));
}

/** A complete DFA whose states can all be reached. */
export function totalScene(automaton: Automaton, budget: Budget, notation: Notation): Outcome<Scene<Dfa>> {
  const scene = dfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const given = scene.value.machine;
  const reachable = reachablePart(given);
  const total = complete(reachable, notation);
  const kept = new Set(reachable.states);
  const lost = given.states.filter((state) => !kept.has(state)).map(({ name }) => name);
  const preparation = [...scene.value.preparation];
  if (lost.length > 0) preparation.push(`No word reaches ${listOf(lost)}, which can be left out.`);
  if (total !== reachable) preparation.push(`The missing arrows go to a new ${notation.deadState} state.`);
  return done(new Scene(total, preparation));
}
