/** Listing a DFA's words, and whether the list ends. */
import { ints } from "./ints.ts";
import { type Dfa, forEachArrow, type Ints, NO_STATE } from "./machine.ts";
import { distancesToAccepting, NEVER, usefulStates } from "./trim.ts";

/**
 * The first `count` accepted words, by length and then code point, none longer than `maxLength`. The search deepens
 * from one length that has words to the next, and follows only prefixes that can still be accepted in time.
 */
export function listWords(dfa: Dfa, count: number, maxLength = Number.MAX_SAFE_INTEGER): string[] {
  const distances = distancesToAccepting(dfa);
  const words: string[] = [];
  let length = distances[dfa.start];
  while (length !== NEVER && length <= maxLength && words.length < count) {
    length = addWordsOfLength(dfa, distances, length, words, count);
  }
  return words;
}

/** Returns the next length that has a word, or NEVER. */
function addWordsOfLength(dfa: Dfa, distances: Ints, length: number, words: string[], count: number): number {
  const { alphabet, accepting, next } = dfa;
  let nextLength = NEVER;
  const stack = [{ state: dfa.start, prefix: "", depth: 0 }];
  for (let top = stack.pop(); top && words.length < count; top = stack.pop()) {
    const { state, prefix, depth } = top;
    if (depth === length && accepting[state]) words.push(prefix);
    for (let symbol = alphabet.length - 1; symbol >= 0; symbol--) {
      const target = next[state * alphabet.length + symbol];
      if (target === NO_STATE || distances[target] === NEVER) continue;
      const soonest = depth + 1 + distances[target];
      if (soonest <= length) stack.push({ state: target, prefix: prefix + alphabet[symbol], depth: depth + 1 });
      else if (nextLength === NEVER || soonest < nextLength) nextLength = soonest;
    }
  }
  return nextLength;
}

/** True when the useful states have no cycle: peeling off those that no arrow enters then leaves none. */
export function isFiniteLanguage(dfa: Dfa): boolean {
  const useful = usefulStates(dfa);
  const symbols = dfa.alphabet.length;
  const entering = ints(dfa.size);
  forEachArrow(dfa, (from, _, to) => {
    if (useful[from] && useful[to]) entering[to]++;
  });
  const peeled = entering[dfa.start] === 0 ? [dfa.start] : [];
  for (const state of peeled) {
    for (const target of dfa.next.subarray(state * symbols, (state + 1) * symbols)) {
      if (target !== NO_STATE && useful[target] && --entering[target] === 0) peeled.push(target);
    }
  }
  return entering.every((count) => count === 0);
}
