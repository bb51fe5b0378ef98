/**
 * Machines made to order, by hill climbing from a seed.
 *
 * Invariant: in an NFA every state lies on a way from the start to an accepting state, every symbol is read, there is a
 * real choice on some symbol, each ε-arrow matters, and the subset construction gives just the minimal DFA.
 * Cost: a counted number of tries, each a subset construction of a few states.
 */
import type { Budget } from "../automata/budget.ts";
import { canonical } from "../automata/canonical.ts";
import { firstDifference } from "../automata/equivalence.ts";
import { minimize } from "../automata/hopcroft.ts";
import { intsOf } from "../automata/ints.ts";
import { createDfa, createNfa, type Dfa, EPSILON, type Nfa } from "../automata/machine.ts";
import { toAutomaton } from "../automata/names.ts";
import { subsetConstruction, toDfa } from "../automata/subset.ts";
import { sortAlphabet } from "../automata/symbols.ts";
import type { Automaton } from "../diagram/types.ts";
import { type Random, seededRandom } from "./random.ts";

export interface Recipe {
  readonly states: number;
  readonly alphabet: readonly string[];
  readonly epsilon: boolean;
  /** Of the minimal complete DFA, with its dead state if it has one. */
  readonly dfaStates: number;
}

export const RECIPE_LIMITS = { leastStates: 2, states: 10, symbols: 4, dfaStates: 24 } as const;
export const DEFAULT_NFA_RECIPE: Recipe = { states: 4, alphabet: ["a", "b"], epsilon: true, dfaStates: 5 };
export const DEFAULT_DFA_RECIPE: Recipe = { states: 6, alphabet: ["a", "b"], epsilon: false, dfaStates: 4 };

const RESTARTS = 40;
const CHANGES_PER_START = 300;
const SMALL_BUDGET: Budget = { states: 4 * RECIPE_LIMITS.dfaStates, steps: 1_000_000 };
/** Arrows join states this near in number, so that the picture has no long arrows across it. */
const LONGEST_SPAN = 2;
const HOPELESS = 1_000;

type Arrow = readonly [from: number, symbol: number, to: number];

/** The first arrows are the spine: arrow i enters state i + 1 from an earlier one. The last state accepts. */
interface Sketch {
  readonly arrows: readonly Arrow[];
  readonly alsoAccepting: number;
}

class NfaSearch {
  private readonly recipe: Recipe;
  private readonly random: Random;
  private readonly epsilons: number;

  constructor(recipe: Recipe, random: Random) {
    this.recipe = recipe;
    this.random = random;
    this.epsilons = recipe.epsilon ? Math.ceil(recipe.states / 4) : 0;
  }

  climb(): Nfa | null {
    let best = this.firstSketch();
    let least = this.flaws(best);
    for (let change = 0; change < CHANGES_PER_START && least > 0; change++) {
      const next = this.changed(best);
      const flaws = this.flaws(next);
      if (flaws <= least) [best, least] = [next, flaws];
    }
    return least === 0 ? this.build(best) : null;
  }

  private arrowAt(place: number, isEpsilon: boolean): Arrow {
    const { random } = this;
    const { states, alphabet } = this.recipe;
    const symbol = isEpsilon ? EPSILON : random(alphabet.length);
    if (place < states - 1) return [place > 0 && random(4) === 0 ? place - 1 : place, symbol, place + 1];
    const from = random(states);
    const lowest = Math.max(0, from - LONGEST_SPAN);
    const highest = Math.min(states - 1, from + LONGEST_SPAN);
    return [from, symbol, !isEpsilon && random(3) === 0 ? from : lowest + random(highest - lowest + 1)];
  }

  private firstSketch(): Sketch {
    const { states, alphabet } = this.recipe;
    const count = Math.ceil((states * (alphabet.length + 1)) / 2) + this.epsilons + this.random(2);
    const epsilonPlaces = new Set<number>();
    while (epsilonPlaces.size < this.epsilons) epsilonPlaces.add(this.random(count));
    const arrows = Array.from({ length: count }, (_, place) => this.arrowAt(place, epsilonPlaces.has(place)));
    return { arrows, alsoAccepting: this.randomAccepting() };
  }

  private randomAccepting(): number {
    return this.random(2) === 0 ? this.recipe.states - 1 : this.random(this.recipe.states);
  }

  private changed(sketch: Sketch): Sketch {
    const { arrows } = sketch;
    const { states, alphabet } = this.recipe;
    const place = this.random(arrows.length);
    const isEpsilon = arrows[place][1] === EPSILON;
    const choice = this.random(12);
    if (choice === 0) return { ...sketch, alsoAccepting: this.randomAccepting() };
    if (choice === 1 && arrows.length < states * alphabet.length + this.epsilons + 1) {
      return { ...sketch, arrows: [...arrows, this.arrowAt(arrows.length, false)] };
    }
    if (choice === 2 && place >= states - 1 && !isEpsilon && arrows.length > states + 1) {
      return { ...sketch, arrows: arrows.toSpliced(place, 1) };
    }
    return { ...sketch, arrows: arrows.with(place, this.arrowAt(place, isEpsilon)) };
  }

  private build({ arrows, alsoAccepting }: Sketch): Nfa {
    const { states, alphabet } = this.recipe;
    const accepting = intsOf(
      Array.from({ length: states }, (_, at) => Number(at === states - 1 || at === alsoAccepting)),
    );
    const flat: number[] = [];
    for (const [from, symbol, to] of arrows) flat.push(from, symbol, to);
    return createNfa({ alphabet, starts: [0], accepting, arrows: flat });
  }

  private flawsOfShape({ arrows, alsoAccepting }: Sketch): number {
    const { states, alphabet } = this.recipe;
    const useful = new Set([states - 1, alsoAccepting]);
    for (const state of useful) for (const [from, , to] of arrows) if (to === state) useful.add(from);
    const lettered = arrows.filter(([, symbol]) => symbol !== EPSILON);
    const cells = new Set(lettered.map(([from, symbol]) => symbol * states + from));
    const distinct = new Set(arrows.map(([from, symbol, to]) => (symbol * states + from) * states + to));
    const joined = new Set(arrows.filter(([from, , to]) => from !== to).map(([from, , to]) => from * states + to));
    const unread = alphabet.length - new Set(lettered.map(([, symbol]) => symbol)).size;
    const crowding = Math.max(0, joined.size - Math.ceil(1.5 * states));
    const hasChoice = cells.size < lettered.length;
    return states - useful.size + (arrows.length - distinct.size) + unread + crowding + (hasChoice ? 0 : 1);
  }

  private flaws(sketch: Sketch): number {
    const subsets = subsetConstruction(this.build(sketch), SMALL_BUDGET);
    if (!subsets.ok) return HOPELESS;
    const { dfa } = subsets.value;
    const minimal = minimize(dfa).size;
    const flaws = this.flawsOfShape(sketch) + Math.abs(minimal - this.recipe.dfaStates) + (dfa.size - minimal);
    if (flaws > 0) return flaws + this.epsilons;
    return sketch.arrows.filter(([, symbol], place) => symbol === EPSILON && !this.matters(sketch, place, dfa)).length;
  }

  private matters(sketch: Sketch, place: number, language: Dfa): boolean {
    const without = toDfa(this.build({ ...sketch, arrows: sketch.arrows.toSpliced(place, 1) }), SMALL_BUDGET);
    return without.ok && firstDifference(language, without.value) !== null;
  }
}

/** Null when no such NFA was found, as when the DFA is asked to be larger than the NFA's states allow. */
export function generateNfa(recipe: Recipe, seed: number): Automaton | null {
  const alphabet = sortAlphabet(recipe.alphabet);
  if (alphabet.length === 0 || recipe.dfaStates > 2 ** recipe.states) return null;
  const search = new NfaSearch({ ...recipe, alphabet }, seededRandom(seed));
  for (let restart = 0; restart < RESTARTS; restart++) {
    const nfa = search.climb();
    if (nfa) return toAutomaton(nfa);
  }
  return null;
}

/** Each state of a random DFA is given one or more twins, and each arrow goes to any twin of its target. */
function randomDfaWithTwins({ states, dfaStates }: Recipe, alphabet: readonly string[], random: Random): Dfa {
  const symbols = alphabet.length;
  const classOf = Array.from({ length: states }, (_, state) => (state < dfaStates ? state : random(dfaStates)));
  const marks = Array.from({ length: dfaStates }, () => random(2));
  const targets = Array.from({ length: dfaStates * symbols }, () => random(dfaStates));
  const next = Array.from({ length: states * symbols }, (_, cell) => {
    const target = targets[classOf[Math.floor(cell / symbols)] * symbols + (cell % symbols)];
    const twins = classOf.flatMap((found, state) => (found === target ? [state] : []));
    return twins[random(twins.length)];
  });
  const accepting = intsOf(classOf.map((found) => marks[found]));
  return canonical(createDfa({ alphabet, start: 0, accepting, next: intsOf(next) }));
}

/** A complete DFA to minimize: all of its `states` are reachable, and they merge into `dfaStates`. */
export function generateDfa(recipe: Recipe, seed: number): Automaton | null {
  const alphabet = sortAlphabet(recipe.alphabet);
  if (alphabet.length === 0 || recipe.dfaStates >= recipe.states) return null;
  const random = seededRandom(seed);
  for (let attempt = 0; attempt < RESTARTS * CHANGES_PER_START; attempt++) {
    const dfa = randomDfaWithTwins(recipe, alphabet, random);
    if (dfa.size === recipe.states && minimize(dfa).size === recipe.dfaStates) return toAutomaton(dfa);
  }
  return null;
}
