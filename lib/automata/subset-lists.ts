/** Subsets as lists of members, for NFAs too large for bitsets. A set costs what it holds, however large the NFA. */
import { STEPS_PER_STORED_INT } from "./budget.ts";
import { StateSet } from "./closure.ts";
import { ints, withRoom } from "./ints.ts";
import { EPSILON, type Ints, type Nfa, NO_STATE } from "./machine.ts";
import type { SubsetStore } from "./subset-store.ts";
import { scramble, TupleTable } from "./tuple-table.ts";

const END_OF_CHAIN = -1;
/** In a large NFA, members and arrows lie far apart in memory. */
const STEPS_PER_VISIT = 2;

export class ListStore implements SubsetStore {
  size = 0;
  steps = 0;
  private readonly nfa: Nfa;
  private readonly isKept: Int32Array;
  private readonly set: StateSet;
  /** A set's key is a hash of its members, and the count of earlier sets that have the same hash. */
  private readonly keys = new TupleTable(2);
  private readonly key = ints(2);
  /** All the sets' members, end to end and unsorted. */
  private pool = ints(64);
  private firstMember = ints(64);
  /** The number of ∅, once it has been found. */
  private emptySet = NO_STATE;
  /** The arrows that leave the set in hand, chained by symbol. */
  private readonly chainOfSymbol: Int32Array;
  private readonly nextInChain: Int32Array;

  /** `kept` lists the states that a set records. */
  constructor(nfa: Nfa, kept: Ints) {
    this.nfa = nfa;
    this.isKept = ints(nfa.size);
    for (let index = 0; index < kept.length; index++) this.isKept[kept[index]] = 1;
    this.set = new StateSet(nfa);
    this.chainOfSymbol = ints(nfa.alphabet.length);
    this.nextInChain = ints(nfa.firstArrow[nfa.size]);
    for (const start of nfa.starts) this.set.add(start);
    this.internClosure();
  }

  expand(subset: number, next: Int32Array, offset: number): void {
    const { firstArrow, arrowSymbol, arrowTarget } = this.nfa;
    const { set, chainOfSymbol, nextInChain } = this;
    chainOfSymbol.fill(END_OF_CHAIN);
    for (let index = this.firstMember[subset]; index < this.firstMember[subset + 1]; index++) {
      const state = this.pool[index];
      for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1]; arrow++) {
        const symbol = arrowSymbol[arrow];
        if (symbol === EPSILON) continue;
        nextInChain[arrow] = chainOfSymbol[symbol];
        chainOfSymbol[symbol] = arrow;
      }
      this.steps += STEPS_PER_VISIT * (firstArrow[state + 1] - firstArrow[state]);
    }
    for (let symbol = 0; symbol < chainOfSymbol.length; symbol++) {
      const leadsNowhere = chainOfSymbol[symbol] === END_OF_CHAIN;
      if (leadsNowhere && this.emptySet !== NO_STATE) {
        next[offset + symbol] = this.emptySet;
        continue;
      }
      set.clear();
      for (let arrow = chainOfSymbol[symbol]; arrow !== END_OF_CHAIN; arrow = nextInChain[arrow]) {
        set.add(arrowTarget[arrow]);
      }
      next[offset + symbol] = this.internClosure();
      if (leadsNowhere) this.emptySet = next[offset + symbol];
    }
  }

  /** Closes the set in hand and returns its number. */
  private internClosure(): number {
    const { set, key, isKept } = this;
    this.steps += STEPS_PER_VISIT * set.close();
    const begin = this.firstMember[this.size];
    const pool = withRoom(this.pool, begin + set.size);
    this.pool = pool;
    let end = begin;
    key[0] = 0;
    for (let index = 0; index < set.size; index++) {
      const state = set.members[index];
      if (!isKept[state]) continue;
      pool[end++] = state;
      key[0] += scramble(state + 1);
    }
    for (key[1] = 0; ; key[1]++) {
      const subset = this.keys.intern(key, 0);
      if (subset === this.size) break;
      if (this.isSetInHand(subset, end - begin)) return subset;
    }
    this.firstMember = withRoom(this.firstMember, this.size + 2);
    this.firstMember[this.size + 1] = end;
    this.steps += STEPS_PER_STORED_INT * (end - begin);
    return this.size++;
  }

  private isSetInHand(subset: number, count: number): boolean {
    const begin = this.firstMember[subset];
    if (this.firstMember[subset + 1] - begin !== count) return false;
    for (let index = begin; index < begin + count; index++) if (!this.set.has(this.pool[index])) return false;
    return true;
  }

  accepts(subset: number): boolean {
    for (let index = this.firstMember[subset]; index < this.firstMember[subset + 1]; index++) {
      if (this.nfa.accepting[this.pool[index]]) return true;
    }
    return false;
  }

  members(subset: number): number[] {
    return Array.from(this.pool.slice(this.firstMember[subset], this.firstMember[subset + 1]).sort());
  }
}
