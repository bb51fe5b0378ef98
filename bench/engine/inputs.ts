/** The benchmark's inputs, in the drawn form. They are seeded, so every process makes the same ones. */
import { toAutomaton } from "@/lib/automata/names";
import { nthFromEnd } from "@/lib/automata/testing";
import { scramble } from "@/lib/automata/tuple-table";
import type { Automaton, Transition } from "@/lib/diagram/types";
import { LIMITS } from "@/lib/limits";
import { regexOf } from "@/lib/regex/testing";
import { regexToNfa } from "@/lib/regex/thompson";

type Random = (below: number) => number;

function seeded(): Random {
  let count = 0;
  return (below) => (scramble(++count) >>> 0) % below;
}

function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** Through JSON, so that ids are strings as a file or the database gives them. */
function drawn(
  size: number,
  alphabet: readonly string[],
  accepting: readonly number[],
  arrows: [number, string, number][],
): Automaton {
  const id = (state: number): string => `q${state}`;
  const transitions: Transition[] = arrows.map(([from, read, to]) => ({ from: id(from), read, to: id(to) }));
  const states = times(size, (state) => ({ id: id(state), name: id(state) }));
  return JSON.parse(JSON.stringify({ alphabet, states, start: id(0), accepting: accepting.map(id), transitions }));
}

const TWO = ["a", "b"];

function randomNfa(random: Random): Automaton {
  const size = 4 + random(6);
  const arrows = times(3 * size, (): [number, string, number] => [random(size), TWO[random(2)], random(size)]);
  return drawn(size, TWO, [random(size), random(size)], arrows);
}

function randomDfa(size: number): Automaton {
  const random = seeded();
  const arrows = times(2 * size, (cell): [number, string, number] => [cell >> 1, TWO[cell & 1], random(size)]);
  return drawn(
    size,
    TWO,
    times(size, (state) => state).filter(() => random(2) === 0),
    arrows,
  );
}

/** Any text that ends in one of 120 words of 7 letters. */
function keywordSearch(): Automaton {
  const random = seeded();
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const words = times(120, () => times(7, () => letters[random(26)]).join(""));
  return toAutomaton(regexToNfa(regexOf(`(${letters.join("|")})*(${words.join("|")})`)));
}

/** As large as a diagram may be, with `symbols` symbols and labels of `labelLength`. */
function largestAllowed(symbols: number, labelLength: number, epsilonShare = 0): Automaton {
  const random = seeded();
  const alphabet = times(symbols, (symbol) => String.fromCodePoint(0x4e00 + symbol));
  const label = (): string =>
    random(100) < epsilonShare ? "" : times(labelLength, () => alphabet[random(symbols)]).join("");
  const arrows = times(LIMITS.transitions, (): [number, string, number] => [
    random(LIMITS.states),
    label(),
    random(LIMITS.states),
  ]);
  return drawn(LIMITS.states, alphabet, [1], arrows);
}

export const INPUTS = {
  small: (): Automaton[] => {
    const random = seeded();
    return times(10_000, () => randomNfa(random));
  },
  "nth-16": () => [nthFromEnd(16)],
  "nth-17": () => [nthFromEnd(17)],
  "nth-20": () => [nthFromEnd(20)],
  "nth-499": () => [nthFromEnd(LIMITS.states - 1)],
  "dfa-10k": () => [randomDfa(10_000)],
  "dfa-100k": () => [randomDfa(100_000)],
  "dfa-1m": () => [randomDfa(1_000_000)],
  thompson: () => [keywordSearch()],
  "long-labels": () => [largestAllowed(LIMITS.symbols, LIMITS.labelLength)],
  "long-labels-epsilon": () => [largestAllowed(2, LIMITS.labelLength, 20)],
  wide: () => [largestAllowed(LIMITS.symbols, 1, 4)],
  dense: () => [largestAllowed(16, 1)],
} satisfies Record<string, () => Automaton[]>;

export type InputName = keyof typeof INPUTS;
