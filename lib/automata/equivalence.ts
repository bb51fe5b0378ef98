/**
 * Equivalence, by Hopcroft and Karp's breadth-first walk of the product. A pair is skipped when earlier pairs already
 * tie its two states together: any suffix that told them apart would tell an earlier pair apart, by an earlier word.
 * So the walk finds the first counterexample and visits at most n + m pairs, and needs no budget.
 */
import { acceptance, stepperOver } from "./alphabet.ts";
import { type Budget, done, type Outcome } from "./budget.ts";
import { ints } from "./ints.ts";
import type { Dfa, Machine } from "./machine.ts";
import { toDfa } from "./subset.ts";
import { mergeAlphabets } from "./symbols.ts";
import { spellPath } from "./words.ts";

export interface Difference {
  readonly word: string;
  /** The one machine of the two that accepts the word. */
  readonly acceptedBy: "left" | "right";
}

/** The first word, by length and then code point, that only one accepts; null if none. Alphabets may differ. */
export function firstDifference(left: Dfa, right: Dfa): Difference | null {
  const alphabet = mergeAlphabets(left.alphabet, right.alphabet);
  const stepLeft = stepperOver(left, alphabet);
  const stepRight = stepperOver(right, alphabet);
  const nodes = left.size + right.size + 2;
  const ties = new DisjointSets(nodes);
  const tie = (inLeft: number, inRight: number): boolean => ties.join(inLeft + 1, left.size + inRight + 2);
  const [lefts, rights, parent, via] = [ints(nodes), ints(nodes), ints(nodes), ints(nodes)];

  lefts[0] = left.start;
  rights[0] = right.start;
  tie(left.start, right.start);
  for (let pair = 0, count = 1; pair < count; pair++) {
    const leftAccepts = acceptance(left, lefts[pair]);
    if (leftAccepts !== acceptance(right, rights[pair])) {
      return { word: spellPath(alphabet, parent, via, pair), acceptedBy: leftAccepts ? "left" : "right" };
    }
    for (let symbol = 0; symbol < alphabet.length; symbol++) {
      const inLeft = stepLeft(lefts[pair], symbol);
      const inRight = stepRight(rights[pair], symbol);
      if (!tie(inLeft, inRight)) continue;
      lefts[count] = inLeft;
      rights[count] = inRight;
      parent[count] = pair;
      via[count++] = symbol;
    }
  }
  return null;
}

/** `firstDifference` for machines of any kind. */
export function compareMachines(left: Machine, right: Machine, budget: Budget): Outcome<Difference | null> {
  const first = toDfa(left, budget);
  if (!first.ok) return first;
  const second = toDfa(right, budget);
  return second.ok ? done(firstDifference(first.value, second.value)) : second;
}

class DisjointSets {
  /** A node's parent plus one or, for a root, minus its rank. */
  private readonly links: Int32Array;

  constructor(size: number) {
    this.links = ints(size);
  }

  /** False if the two were in one set already. */
  join(one: number, other: number): boolean {
    const { links } = this;
    const first = this.rootOf(one);
    const second = this.rootOf(other);
    if (first === second) return false;
    if (links[first] === links[second]) links[first]--;
    if (links[first] < links[second]) links[second] = first + 1;
    else links[first] = second + 1;
    return true;
  }

  private rootOf(node: number): number {
    let root = node;
    while (this.links[root] > 0) root = this.links[root] - 1;
    if (root !== node) this.links[node] = root + 1;
    return root;
  }
}
