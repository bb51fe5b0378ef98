/** The words that a DFA accepts: the first, and how many. Words are ordered by length, then by code point. */
import { ints } from "./ints.ts";
import { type Dfa, type Ints, NO_STATE } from "./machine.ts";

/** The word along a search tree from its root, node 0, to `node`. */
export function spellPath(alphabet: readonly string[], parent: Ints, via: Ints, node: number): string {
  const symbols: string[] = [];
  for (let at = node; at !== 0; at = parent[at]) symbols.push(alphabet[via[at]]);
  return symbols.reverse().join("");
}

/** The first accepted word, or null if the language is empty. Linear. */
export function shortestWord({ alphabet, size, start, accepting, next }: Dfa): string | null {
  const [queue, parent, via, seen] = [ints(size), ints(size), ints(size), ints(size)];
  queue[0] = start;
  seen[start] = 1;
  for (let node = 0, count = 1; node < count; node++) {
    if (accepting[queue[node]]) return spellPath(alphabet, parent, via, node);
    for (let symbol = 0; symbol < alphabet.length; symbol++) {
      const target = next[queue[node] * alphabet.length + symbol];
      if (target === NO_STATE || seen[target]) continue;
      seen[target] = 1;
      queue[count] = target;
      parent[count] = node;
      via[count++] = symbol;
    }
  }
  return null;
}

export function isEmpty(dfa: Dfa): boolean {
  return shortestWord(dfa) === null;
}

/** Exactly how many words of each length from 0 to `maxLength` are accepted. One pass of the table a length. */
export function countWords({ alphabet, start, accepting, next }: Dfa, maxLength: number): bigint[] {
  const counts: bigint[] = [];
  let waysTo = new Map([[start, 1n]]);
  for (let length = 0; length <= maxLength; length++) {
    let accepted = 0n;
    const later = new Map<number, bigint>();
    for (const [state, ways] of waysTo) {
      if (accepting[state]) accepted += ways;
      for (let symbol = 0; symbol < alphabet.length && length < maxLength; symbol++) {
        const target = next[state * alphabet.length + symbol];
        if (target !== NO_STATE) later.set(target, (later.get(target) ?? 0n) + ways);
      }
    }
    counts.push(accepted);
    waysTo = later;
  }
  return counts;
}
