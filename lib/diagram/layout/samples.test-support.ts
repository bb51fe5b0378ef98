import type { Automaton, Transition } from "../types.ts";

/** A machine from triples such as "q0 a q1". The first state is the start, and the last one accepts. */
export function machineOf(...triples: string[]): Automaton {
  return fromTransitions(triples.map((triple) => triple.split(" ")).map(([from, read, to]) => ({ from, read, to })));
}

export function fromTransitions(transitions: readonly Transition[]): Automaton {
  const ids = [...new Set(transitions.flatMap(({ from, to }) => [from, to]))];
  return {
    alphabet: [...new Set(transitions.flatMap(({ read }) => [...read]))],
    states: ids.map((id) => ({ id, name: id })),
    start: ids[0] ?? null,
    accepting: ids.slice(-1),
    transitions,
  };
}

/** A complete DFA with seeded targets. */
export function randomDfa(size: number, symbols: number, seed: number, nameOf = (n: number) => `q${n}`): Automaton {
  let value = seed * 7919 + 13;
  const transitions = Array.from({ length: size * symbols }, (_, index) => {
    value = (value * 48271) % 2147483647;
    const read = String.fromCodePoint(97 + (index % symbols));
    return { from: nameOf(Math.floor(index / symbols)), read, to: nameOf(value % size) };
  });
  return fromTransitions(transitions);
}
