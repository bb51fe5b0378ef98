/**
 * Hopcroft's minimization. States in different blocks are always distinguishable. Only the smaller part of a split
 * block becomes a new splitter, so a state is in at most log n of them: O(k n log n) for n states and k symbols.
 */
import { type Budget, done, type Outcome } from "./budget.ts";
import { canonical, renumber } from "./canonical.ts";
import { accumulate, ints } from "./ints.ts";
import { type Dfa, EPSILON, type Machine } from "./machine.ts";
import { Partition } from "./partition.ts";
import { toDfa } from "./subset.ts";

export interface Split {
  readonly partition: Partition;
  /** The block that was split, and the new block that holds its smaller part. */
  readonly block: number;
  readonly added: number;
  /** One part has arrows on `symbol` into `splitter`. For the first split, by acceptance, they are EPSILON and empty. */
  readonly symbol: number;
  readonly splitter: readonly number[];
}

/** The minimal complete DFA, in canonical form. The input may be partial and may have unreachable states. */
export function minimize(dfa: Dfa): Dfa {
  const reachable = canonical(dfa);
  const { blocks, blockOf } = equivalenceClasses(reachable);
  return blocks === reachable.size ? reachable : renumber(reachable, blockOf, blocks).dfa;
}

/** Determinize, then minimize. */
export function minimalDfa(machine: Machine, budget: Budget): Outcome<Dfa> {
  const dfa = toDfa(machine, budget);
  return dfa.ok ? done(minimize(dfa.value)) : dfa;
}

/** The blocks of a complete DFA's states that no word tells apart. */
export function equivalenceClasses(dfa: Dfa, watch?: (split: Split) => void): Partition {
  const { size } = dfa;
  const symbols = dfa.alphabet.length;
  const { firstSource, sources } = invert(dfa);
  const partition = new Partition(size);
  const splitter = ints(size);
  const waiting = ints(size);
  let splitterSize = 0;
  let waitingCount = 0;
  let symbol = EPSILON;
  const onSplit =
    watch &&
    ((block: number, added: number): void =>
      watch({ partition, block, added, symbol, splitter: Array.from(splitter.slice(0, splitterSize).sort()) }));

  for (let state = 0; state < size; state++) if (dfa.accepting[state]) partition.mark(state);
  partition.split(onSplit);
  for (let queued = 1; partition.blocks < size; ) {
    while (queued < partition.blocks) waiting[waitingCount++] = queued++;
    if (waitingCount === 0) break;
    const block = waiting[--waitingCount];
    // A copy, because marking reorders the block, and it may itself be split.
    const begin = partition.begin[block];
    splitterSize = partition.end[block] - begin;
    for (let index = 0; index < splitterSize; index++) splitter[index] = partition.elements[begin + index];
    for (symbol = 0; symbol < symbols; symbol++) {
      for (let index = 0; index < splitterSize; index++) {
        const cell = splitter[index] * symbols + symbol;
        for (let at = firstSource[cell]; at < firstSource[cell + 1]; at++) partition.mark(sources[at]);
      }
      partition.split(onSplit);
    }
  }
  return partition;
}

/** For each cell `target * symbols + symbol` of a complete DFA, the states that lead there on that symbol. */
export function invert({ size, alphabet, next }: Dfa): { firstSource: Int32Array; sources: Int32Array } {
  const symbols = alphabet.length;
  const firstSource = ints(size * symbols + 1);
  const sources = ints(size * symbols);
  for (let state = 0, cell = 0; state < size; state++) {
    for (let symbol = 0; symbol < symbols; symbol++) firstSource[next[cell++] * symbols + symbol]++;
  }
  accumulate(firstSource);
  for (let state = 0, cell = 0; state < size; state++) {
    for (let symbol = 0; symbol < symbols; symbol++) sources[--firstSource[next[cell++] * symbols + symbol]] = state;
  }
  return { firstSource, sources };
}
