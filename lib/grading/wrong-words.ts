/**
 * How many words an answer gets wrong, by dynamic programming over the product of two DFAs.
 *
 * Invariant: after n rounds each pair of states holds the exact number of words of length n that lead to it.
 * Cost: lengths × reachable pairs × symbols, cut off between lengths by a count of steps. Both DFAs are minimal, so the
 * result depends on the two languages alone.
 */
import type { Dfa } from "../automata/machine.ts";

/** Past the key's size, which is more than the length of its first accepted and first rejected word. */
const EXTRA_LENGTHS = 8;
const STEP_BUDGET = 300_000;

/** A word of length n weighs symbols^(longest − n), so that every length counts the same. */
export interface WordTally {
  readonly longest: number;
  readonly all: bigint;
  readonly inLanguage: bigint;
  readonly wrong: bigint;
}

export function tallyWords(key: Dfa, answer: Dfa): WordTally {
  const symbols = key.alphabet.length;
  const scale = BigInt(symbols);
  let layer = new Map([[key.start * answer.size + answer.start, 1n]]);
  let [inLanguage, wrong, steps] = [0n, 0n, 0];
  for (let length = 0; ; length++) {
    inLanguage *= scale;
    wrong *= scale;
    // Long numbers take longer to add.
    steps += layer.size * symbols * (1 + (length >> 6));
    const isLast = length === key.size + EXTRA_LENGTHS || steps > STEP_BUDGET || symbols === 0;
    const following = new Map<number, bigint>();
    for (const [pair, words] of layer) {
      const keyState = Math.floor(pair / answer.size);
      const state = pair % answer.size;
      if (key.accepting[keyState]) inLanguage += words;
      if (key.accepting[keyState] !== answer.accepting[state]) wrong += words;
      for (let symbol = 0; symbol < symbols && !isLast; symbol++) {
        const next = key.next[keyState * symbols + symbol] * answer.size + answer.next[state * symbols + symbol];
        const before = following.get(next);
        following.set(next, before === undefined ? words : before + words);
      }
    }
    if (isLast) return { longest: length, all: BigInt(length + 1) * scale ** BigInt(length), inLanguage, wrong };
    layer = following;
  }
}
