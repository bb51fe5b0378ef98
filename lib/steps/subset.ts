import type { Budget, Outcome } from "../automata/budget.ts";
import { move, StateSet } from "../automata/closure.ts";
import { startsOf } from "../automata/machine.ts";
import { type Subsets, subsetConstruction, subsetStates } from "../automata/subset.ts";
import type { Automaton, State } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import {
  at,
  type BuildStep,
  blank,
  build,
  type Change,
  type Construction,
  collect,
  tooLongToShow,
} from "./construction.ts";
import { isDrawable, nfaScene, type Scene } from "./scene.ts";

export interface SubsetRow {
  /** Of the DFA's state. */
  readonly id: string;
  readonly name: string;
  /** Ids in the NFA. The dead state has none. */
  readonly members: readonly string[];
  readonly accepting: boolean;
  /** For each symbol, the row that it leads to. */
  readonly cells: readonly number[];
}

/** The first step finds the start set. Each cell then takes two: its move, and the closure of that. */
export interface SubsetStep extends BuildStep {
  readonly kind: "start" | "move" | "closure";
  readonly row: number;
  readonly symbol: string | null;
  /** Ids in the NFA: the set that this step works out. */
  readonly set: readonly string[];
  /** How many rows are known after this step. The worklist is `table.slice(row + 1, found)`. */
  readonly found: number;
}

export interface SubsetSteps extends Construction<SubsetStep> {
  readonly table: readonly SubsetRow[];
}

export function subsetSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<SubsetSteps> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const subsets = subsetConstruction(scene.value.nfa, budget);
  return subsets.ok ? describeSubsets(scene.value, subsets.value, budget, notation) : subsets;
}

export function describeSubsets(
  scene: Scene,
  subsets: Subsets,
  budget: Budget,
  notation: Notation,
): Outcome<SubsetSteps> {
  if (!isDrawable(subsets.dfa, budget)) return tooLongToShow(budget);
  const states = subsetStates(scene.nfa, subsets);
  const table = collect(rowsOf(scene, subsets, states), budget);
  if (!table.ok) return table;
  const { preparation, source } = scene;
  const given = { preparation, source, before: blank(source.alphabet), table: table.value };
  return build(given, tell(scene, subsets, table.value, notation), budget);
}

function* rowsOf(scene: Scene, { dfa, members }: Subsets, states: readonly State[]): Generator<SubsetRow> {
  const symbols = dfa.alphabet.length;
  for (const [row, { id, name }] of states.entries()) {
    const cells = Array.from(dfa.next.subarray(row * symbols, (row + 1) * symbols));
    yield { id, name, members: scene.ids(members(row)), accepting: dfa.accepting[row] === 1, cells };
  }
}

function* tell(
  scene: Scene,
  { members }: Subsets,
  table: readonly SubsetRow[],
  notation: Notation,
): Generator<SubsetStep> {
  const { nfa } = scene;
  const scratch = new StateSet(nfa);
  const closing = (seeds: readonly number[], row: number): string =>
    members(row).length > seeds.length
      ? `The ${notation.epsilon}-closure of ${scene.set(seeds)} is ${scene.set(members(row))}`
      : `No ${notation.epsilon}-arrow adds to ${scene.set(seeds)}`;
  const accepts = (row: number): string => {
    const winners = members(row).filter((state) => nfa.accepting[state]);
    return winners.length > 0 ? `, and accepts because it holds ${scene.list(winners)}` : "";
  };
  const adding = (row: number): Change => {
    const { id, name, accepting } = table[row];
    return { addStates: [{ id, name }], accept: accepting ? [id] : [] };
  };
  const closed = (row: number): Pick<SubsetStep, "set" | "focus"> => {
    const set = table[row].members;
    return { set, focus: at(set, scene.arrows(members(row), "")) };
  };

  const hasEpsilon = scene.source.transitions.some(({ read }) => read === "");
  let found = 1;
  const reason = `${hasEpsilon ? `${closing(startsOf(nfa), 0)}, which` : scene.set(startsOf(nfa))} is the DFA's start state${accepts(0)}.`;
  yield {
    kind: "start",
    reason,
    ...closed(0),
    change: { ...adding(0), start: table[0].id },
    row: 0,
    symbol: null,
    found,
  };
  for (const [row, { id, cells }] of table.entries()) {
    const from = members(row);
    for (const [column, symbol] of nfa.alphabet.entries()) {
      const moved = move(nfa, from, symbol, scratch);
      const set = scene.ids(moved);
      const moving =
        moved.length > 0
          ? `On ${symbol}, the members of ${scene.set(from)} move to ${scene.set(moved)}.`
          : `No arrow on ${symbol} leaves ${scene.set(from)}.`;
      yield {
        kind: "move",
        reason: moving,
        focus: at(set, scene.arrows(from, symbol)),
        change: {},
        row,
        symbol,
        set,
        found,
      };

      const target = cells[column];
      const isNew = target === found;
      if (isNew) found++;
      const reason =
        moved.length === 0
          ? `So ${scene.set(from)} goes on ${symbol} to ∅, the ${notation.deadState} state${isNew ? ", which gets a row too" : ""}.`
          : `${hasEpsilon ? closing(moved, target) : `So ${scene.set(from)} goes on ${symbol} to ${scene.set(moved)}`}, which ${isNew ? `is new and joins the worklist${accepts(target)}` : "has a row already"}.`;
      const change = {
        ...(isNew ? adding(target) : {}),
        addArrows: [{ from: id, read: symbol, to: table[target].id }],
      };
      yield { kind: "closure", reason, ...closed(target), change, row, symbol, found };
    }
  }
}
