/** What the engine's tests share: seeded random machines, and a plain simulator to hold it against. */
import fc from "fast-check";
import type { Automaton } from "../diagram/types.ts";
import type { Outcome } from "./budget.ts";

export const SEEDED = { seed: 20_260_101, numRuns: 150 };

export function unwrap<Value>(outcome: { ok: true; value: Value } | Exclude<Outcome<Value>, { ok: true }>): Value {
  if (!outcome.ok) throw new Error(outcome.message);
  return outcome.value;
}

/** Arrows are written `from read to`, with `_` for ε. The first arrow leaves the start state. */
export function sketch(
  arrows: readonly string[],
  accepting: readonly string[],
  alphabet?: readonly string[],
): Automaton {
  const transitions = arrows.map((arrow) => {
    const [from, read, to] = arrow.split(" ");
    return { from, read: read === "_" ? "" : read, to };
  });
  const ids = [...new Set([...transitions.flatMap(({ from, to }) => [from, to]), ...accepting])];
  return {
    alphabet: alphabet ?? [...new Set(transitions.flatMap(({ read }) => [...read]))],
    states: ids.map((id) => ({ id, name: id })),
    start: ids[0],
    accepting,
    transitions,
  };
}

/** "The nth symbol from the end is a", whose DFA has 2^n states. */
export function nthFromEnd(n: number): Automaton {
  const chain = Array.from({ length: n - 1 }, (_, at) => [`${at + 1} a ${at + 2}`, `${at + 1} b ${at + 2}`]);
  return sketch(["0 a 0", "0 b 0", "0 a 1", ...chain.flat()], [`${n}`]);
}

const AWKWARD_IDS = ["1", "2", "1,2", "__proto__", "s", "i1", "q0"];

/** Small NFAs with ε-arrows, word labels, repeated arrows and awkward ids. */
export function anyNfa(alphabet: readonly string[] = ["a", "b"]): fc.Arbitrary<Automaton> {
  const labels = [...alphabet, ...alphabet, ...alphabet, "", alphabet.join("")];
  return fc.integer({ min: 1, max: AWKWARD_IDS.length }).chain((size) => {
    const ids = AWKWARD_IDS.slice(0, size);
    const id = fc.constantFrom(...ids);
    return fc.record({
      alphabet: fc.constant(alphabet),
      states: fc.constant(ids.map((name) => ({ id: name, name }))),
      start: id,
      accepting: fc.subarray(ids),
      transitions: fc.array(
        fc.record({ from: id, read: fc.constantFrom(...labels), to: id }, { noNullPrototype: true }),
        {
          minLength: size,
          maxLength: 3 * size,
        },
      ),
    });
  });
}

/** Small partial DFAs. */
export function anyDfa(alphabet: readonly string[] = ["a", "b"]): fc.Arbitrary<Automaton> {
  return anyNfa(alphabet).map((automaton) => {
    const single = automaton.transitions.filter(({ read }) => alphabet.includes(read));
    return {
      ...automaton,
      transitions: [...new Map(single.map((arrow) => [arrow.read + arrow.from, arrow])).values()],
    };
  });
}

/** By length, then in the order of the alphabet. */
export function allWords(alphabet: readonly string[], maxLength: number): string[] {
  const levels = [[""]];
  for (let length = 0; length < maxLength; length++) {
    levels.push(levels[length].flatMap((word) => alphabet.map((symbol) => word + symbol)));
  }
  return levels.flat();
}

/** The definition of acceptance, on the drawing itself. It shares no code with the engine. */
export function simulate({ start, accepting, transitions }: Automaton, word: string): boolean {
  const reached = new Map([[`0 ${start}`, { state: start, at: 0 }]]);
  for (const { state, at } of reached.values()) {
    if (at === word.length && accepting.some((id) => id === state)) return true;
    for (const { from, read, to } of transitions) {
      const after = at + read.length;
      if (from === state && word.startsWith(read, at)) reached.set(`${after} ${to}`, { state: to, at: after });
    }
  }
  return false;
}
