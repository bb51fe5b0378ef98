/** Shared by the tests and the benchmark of grading. */
// biome-ignore lint/correctness/noNodejsModules: only tests and the benchmark load this file
import { readFileSync } from "node:fs";
import { APP_BUDGET } from "../automata/budget.ts";
import type { Dfa } from "../automata/machine.ts";
import { toAutomaton } from "../automata/names.ts";
import { subsetConstruction, subsetStates } from "../automata/subset.ts";
import { nfaOf } from "../diagram/check.ts";
import { type Automaton, type Diagram, EMPTY_DIAGRAM } from "../diagram/types.ts";
import { languageOf } from "../exercises/machines.ts";
import { withinBudget } from "../exercises/problem-fault.ts";
import type { Random } from "../exercises/random.ts";
import { LIMITS } from "../limits.ts";
import type { Repair } from "./grade.ts";
import { type MachineGrade, machineGrader } from "./machine-grader.ts";

export function readExample<Content>(file: string): Content {
  return JSON.parse(readFileSync(new URL(`../../examples/worked/${file}`, import.meta.url), "utf8"));
}

export function asDiagram({ alphabet, states, start, accepting, transitions }: Automaton): Diagram {
  const placed = states.map(({ id, name }, at) => ({ id, name, x: 140 * (at % 4), y: 140 * Math.floor(at / 4) }));
  return { ...EMPTY_DIAGRAM, alphabet, states: placed, start, accepting, transitions };
}

export function worked(file: string): Diagram {
  return asDiagram(readExample(file));
}

export function keyOf(machine: Automaton): Dfa {
  return languageOf(nfaOf(machine));
}

/** The right answer, with its states named as sets. */
export function subsetAnswer(machine: Automaton): Automaton {
  const nfa = nfaOf(machine);
  const subsets = withinBudget(subsetConstruction(nfa, APP_BUDGET));
  return toAutomaton(subsets.dfa, subsetStates(nfa, subsets));
}

export function graderFor(
  key: Automaton,
  options: { complete?: boolean; maxStates?: number } = {},
): (answer: Automaton) => MachineGrade {
  const grader = machineGrader(key, { complete: false, maxStates: LIMITS.appSubsetStates, ...options });
  if (!grader.ok) throw new Error(grader.defects[0].message);
  return grader.grade;
}

/** A DFA on the states s0, s1, … A null target is a missing arrow. */
export function tableDfa(
  size: number,
  alphabet: readonly string[],
  target: (state: number, symbol: number) => number | null,
  accepts: (state: number) => boolean,
): Diagram {
  const states = Array.from({ length: size }, (_, state) => ({ id: `s${state}`, name: `s${state}` }));
  const transitions = states.flatMap(({ id }, state) =>
    alphabet.flatMap((read, symbol) => {
      const to = target(state, symbol);
      return to === null ? [] : [{ from: id, read, to: `s${to}` }];
    }),
  );
  const accepting = states.filter((_, state) => accepts(state)).map(({ id }) => id);
  return asDiagram({ alphabet, states, start: "s0", accepting, transitions });
}

export function randomDfa(random: Random, size: number, alphabet: readonly string[], percentMissing = 0): Diagram {
  const target = (): number | null => (random(100) < percentMissing ? null : random(size));
  return tableDfa(size, alphabet, target, () => random(2) === 0);
}

export function everyEdit({ states, alphabet }: Automaton, mayRemove = true): Repair[] {
  const targets = [...states.map(({ id }) => id), ...(mayRemove ? [null] : [])];
  return states.flatMap(({ id }): Repair[] => [
    { kind: "accepting", state: id },
    { kind: "start", state: id },
    ...alphabet.flatMap((read) => targets.map((to): Repair => ({ kind: "arrow", from: id, read, to }))),
  ]);
}

/** Mostly an arrow sent astray, as students' slips are. */
export function randomEdit(random: Random, { states, alphabet }: Automaton): Repair {
  const anyState = (): string => states[random(states.length)].id;
  const choice = random(10);
  if (choice === 0) return { kind: "start", state: anyState() };
  if (choice <= 2) return { kind: "accepting", state: anyState() };
  return {
    kind: "arrow",
    from: anyState(),
    read: alphabet[random(alphabet.length)],
    to: choice === 3 ? null : anyState(),
  };
}

/** The same machine with new ids and names, and its states and arrows in another order. */
export function disguised(random: Random, drawing: Automaton): Diagram {
  const shuffled = <Item>(items: readonly Item[]): Item[] =>
    items
      .map((item) => ({ item, place: random(2 ** 30) }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  const ids = new Map<string | null, string>(shuffled(drawing.states).map(({ id }, at) => [id, `other ${at}`]));
  const renamed = (id: string | null): string => ids.get(id) ?? "";
  return asDiagram({
    alphabet: shuffled(drawing.alphabet),
    states: [...ids.values()].map((id) => ({ id, name: id })),
    start: renamed(drawing.start),
    accepting: drawing.accepting.map(renamed),
    transitions: shuffled(drawing.transitions).map(({ from, read, to }) => ({
      from: renamed(from),
      read,
      to: renamed(to),
    })),
  });
}
