import { scramble } from "../automata/tuple-table.ts";

/** A whole number from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

const WORD = 2 ** 32;
const GOLDEN_RATIO = 0x9e3779b9;

/** The same numbers for the same seed on every machine. Neighbouring seeds give unrelated numbers. */
export function seededRandom(seed: number): Random {
  const stream = scramble(scramble(seed | 0) ^ Math.floor(seed / WORD));
  let counter = 0;
  return (bound) => {
    counter = (counter + GOLDEN_RATIO) | 0;
    return Math.floor(((scramble(scramble(counter) ^ stream) >>> 0) / WORD) * bound);
  };
}

export function freshSeed(): number {
  return Math.floor(Math.random() * WORD);
}
