/** The way back from a machine's numbers to ids and names. Nothing made here collides with what a user chose. */
import type { Automaton, State, Transition } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import { acceptingStates, EPSILON, forEachArrow, type Machine, startsOf } from "./machine.ts";

/** Hands out each text once: as asked if it is free, and otherwise with primes or a number after it. */
export function createNamer(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken);
  const tries = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    let count = tries.get(wanted) ?? 0;
    while (used.has(name)) name = ++count <= 2 ? wanted + "′".repeat(count) : `${wanted}_${count}`;
    if (count > 0) tries.set(wanted, count);
    used.add(name);
    return name;
  };
}

/** Makes states whose ids and names differ from each other and from those of `existing`. */
export function createStateMaker(existing: readonly State[] = []): (name: string, id?: string) => State {
  const freshId = createNamer(existing.map((state) => state.id));
  const freshName = createNamer(existing.map((state) => state.name));
  return (name, id = name) => ({ id: freshId(id), name: freshName(name) });
}

/** Every state, by number. A constructed machine's are q0, q1, …; the interim states of word labels are i1, i2, … */
export function statesOf(machine: Machine): readonly State[] {
  const drawn = machine.states;
  if (drawn.length === machine.size) return drawn;
  const states = [...drawn];
  const makeState = createStateMaker(drawn);
  while (states.length < machine.size) {
    const name = drawn.length > 0 ? `i${states.length - drawn.length + 1}` : `q${states.length}`;
    states.push(drawn.length > 0 ? makeState(name) : { id: name, name });
  }
  return states;
}

/** A member's name, quoted if it could be taken for several members or for none. */
export function memberName(name: string): string {
  if (name !== "" && !/[,"{}()]/.test(name)) return name;
  return /^(\{[^{}"]*\}|\([^()"]*\))$/.test(name) ? name : JSON.stringify(name);
}

/** Sorts q2 before q10, and the same in every locale. */
function inNaturalOrder(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({ name, key: name.replace(/\d+/g, (digits) => digits.padStart(12, "0")) }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ name }) => name);
}

/** `{q0,q1}` or `∅`. The set of the states `1` and `2` is `{1,2}`; the set of the state `1,2` is `{"1,2"}`. */
export function setName(names: readonly string[]): string {
  return names.length === 0 ? "∅" : `{${inNaturalOrder(names).map(memberName).join(",")}}`;
}

/** Room for what `createNamer` may add. */
const LONGEST_MADE_NAME = LIMITS.nameLength - 10;

/** States d0, d1, … (for the prefix `d`) with these names. One too long for a diagram is named by its id. */
export function numberedStates(prefix: string, names: readonly string[]): State[] {
  const freshName = createNamer();
  return names.map((name, index) => {
    const id = `${prefix}${index}`;
    return { id, name: freshName(name.length > LONGEST_MADE_NAME ? id : name) };
  });
}

/** A machine written down, without new positions. Several start states, or none, get one new start before them. */
export function toAutomaton(machine: Machine, states: readonly State[] = statesOf(machine)): Automaton {
  const { alphabet } = machine;
  const transitions: Transition[] = [];
  forEachArrow(machine, (from, symbol, to) => {
    transitions.push({ from: states[from].id, read: symbol === EPSILON ? "" : alphabet[symbol], to: states[to].id });
  });
  const accepting = acceptingStates(machine).map((state) => states[state].id);
  const starts = startsOf(machine).map((state) => states[state].id);
  if (starts.length === 1) return { alphabet, states, start: starts[0], accepting, transitions };

  const start = createStateMaker(states)("s");
  const entries = starts.map((to) => ({ from: start.id, read: "", to }));
  return {
    alphabet,
    states: [start, ...states],
    start: start.id,
    accepting,
    transitions: [...entries, ...transitions],
  };
}
