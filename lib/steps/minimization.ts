/** Table filling and Hopcroft's algorithm. Both work on a complete, reachable DFA, and end by merging its classes. */
import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { renumber } from "../automata/canonical.ts";
import { equivalenceClasses } from "../automata/hopcroft.ts";
import { type Dfa, EPSILON, type Ints } from "../automata/machine.ts";
import { numberedStates, toAutomaton } from "../automata/names.ts";
import { type FilledTable, fillTable } from "../automata/table-filling.ts";
import type { Automaton } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation, showWord } from "../notation.ts";
import { countOf } from "../text/count.ts";
import { at, collect, type Step, tooLongToShow } from "./construction.ts";
import { type Scene, totalScene } from "./scene.ts";

/** There is one for each class of more than one state. */
export interface MergeStep extends Step {
  readonly kind: "merge";
  /** The id in `result` of the state that the states in `focus` become. */
  readonly into: string;
}

export interface MarkStep extends Step {
  readonly kind: "mark";
  /** Ids, the earlier state first. */
  readonly pair: readonly [string, string];
  readonly round: number;
  readonly word: string;
  /** The marked pair that the word's first symbol leads to. Null in round 0. */
  readonly via: readonly [string, string] | null;
}

export interface SplitStep extends Step {
  readonly kind: "split";
  /** Null, and no splitter, for the first split, which is by acceptance. */
  readonly symbol: string | null;
  readonly splitter: readonly string[];
  /** The part whose arrows lead into the splitter (or that accepts), and the other part. */
  readonly parts: readonly [readonly string[], readonly string[]];
  /** All the blocks after this step. A block keeps its place, and a new one comes last. */
  readonly blocks: readonly (readonly string[])[];
}

/** Nothing more can be marked or split. */
export interface SettledStep extends Step {
  readonly kind: "settled";
}

export interface Minimization<Kind extends Step> {
  readonly preparation: readonly string[];
  readonly source: Automaton;
  readonly steps: readonly (Kind | SettledStep | MergeStep)[];
  /** For each state of `result`, the ids in `source` that it stands for. */
  readonly classes: readonly (readonly string[])[];
  readonly result: Automaton;
}

function conclude<Kind extends Step>(
  scene: Scene<Dfa>,
  found: Iterable<Kind>,
  classOf: Ints,
  why: string,
  budget: Budget,
): Outcome<Minimization<Kind>> {
  const steps = collect(found, budget);
  if (!steps.ok) return steps;
  const { dfa, origin } = renumber(scene.machine, classOf);
  const membersOf = scene.states.map((): number[] => []);
  for (const [state, block] of classOf.entries()) membersOf[block].push(state);
  const classes = Array.from(origin, (state) => membersOf[classOf[state]]);
  const states = numberedStates(
    "m",
    classes.map((members) => (members.length > 1 ? scene.set(members) : scene.name(members[0]))),
  );
  const merges = classes.flatMap((members, index): MergeStep[] => {
    if (members.length === 1) return [];
    const reason = `No word tells ${scene.list(members)} apart, so they merge into one state.`;
    return [{ kind: "merge", reason, focus: at(scene.ids(members)), into: states[index].id }];
  });
  const finding =
    merges.length > 0 ? `the minimal DFA has ${countOf(dfa.size, "state")}` : "the DFA is minimal already";
  return done({
    preparation: scene.preparation,
    source: scene.source,
    steps: [...steps.value, { kind: "settled", reason: `${why}, so ${finding}.`, focus: at([]) }, ...merges],
    classes: classes.map((members) => scene.ids(members)),
    result: toAutomaton(dfa, states),
  });
}

const STEPS_PER_PAIR = 1_000;

export function tableFillingSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Minimization<MarkStep>> {
  const scene = totalScene(automaton, budget, notation);
  if (!scene.ok) return scene;
  if (scene.value.machine.size ** 2 * STEPS_PER_PAIR > budget.steps) return tooLongToShow(budget);
  const table = fillTable(scene.value.machine, budget);
  if (!table.ok) return table;
  const marks = tellMarks(scene.value, table.value, notation);
  return conclude(scene.value, marks, table.value.classOf, "Another round marks no pair", budget);
}

function* tellMarks(scene: Scene, table: FilledTable, notation: Notation): Generator<MarkStep> {
  const { alphabet, size, next, accepting } = table.dfa;
  const marked: { one: number; other: number; round: number }[] = [];
  for (let other = 1; other < size; other++) {
    for (let one = 0; one < other; one++) {
      const round = table.round(one, other);
      if (round !== null) marked.push({ one, other, round });
    }
  }
  for (const { one, other, round } of marked.sort((a, b) => a.round - b.round)) {
    const word = table.word(one, other) ?? "";
    const pair = [scene.id(one), scene.id(other)] as const;
    const mark = { kind: "mark", pair, round, word } as const;
    const [symbol] = word;
    if (round === 0) {
      const [yes, no] = accepting[one] ? [one, other] : [other, one];
      const reason = `${scene.name(yes)} accepts and ${scene.name(no)} does not, so ${showWord(word, notation)} tells them apart.`;
      yield { ...mark, reason, focus: at(pair), via: null };
    } else {
      const targets = [one, other].map((state) => next[state * alphabet.length + alphabet.indexOf(symbol)]);
      const reason = `On ${symbol}, ${scene.list([one, other])} go to ${scene.list(targets)}, which were marked in round ${round - 1}, so ${word} tells them apart.`;
      yield {
        ...mark,
        reason,
        focus: at(pair, scene.arrows([one, other], symbol)),
        via: [scene.id(targets[0]), scene.id(targets[1])],
      };
    }
  }
}

const STEPS_PER_LISTED_STATE = 50;

export function hopcroftSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Minimization<SplitStep>> {
  const prepared = totalScene(automaton, budget, notation);
  if (!prepared.ok) return prepared;
  const scene = prepared.value;
  const { alphabet, size, next, accepting } = scene.machine;
  if (size ** 2 * STEPS_PER_LISTED_STATE > budget.steps) return tooLongToShow(budget);

  const splits: SplitStep[] = [];
  const blocks: string[][] = [];
  const { blockOf } = equivalenceClasses(scene.machine, ({ partition, block, added, symbol, splitter }) => {
    const parts = [block, added].map((part) => partition.members(part));
    [blocks[block], blocks[added]] = parts.map((part) => scene.ids(part));
    const [[sample]] = parts;
    const read = symbol === EPSILON ? null : alphabet[symbol];
    const isInside = read === null ? accepting[sample] : splitter.includes(next[sample * alphabet.length + symbol]);
    const [inside, outside] = isInside ? parts : parts.toReversed();
    splits.push({
      kind: "split",
      reason:
        read === null
          ? `The accepting states ${scene.set(inside)} are parted from the others, ${scene.set(outside)}.`
          : `On ${read}, ${scene.set(inside)} leads into ${scene.set(splitter)} and ${scene.set(outside)} does not, so their block splits.`,
      focus: at(scene.ids(inside), read === null ? [] : scene.arrows(inside, read)),
      symbol: read,
      splitter: scene.ids(splitter),
      parts: [scene.ids(inside), scene.ids(outside)],
      blocks: [...blocks],
    });
  });
  return conclude(scene, splits, blockOf, "No symbol splits any block", budget);
}
