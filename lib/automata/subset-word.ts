/** Subsets as the bits of one integer, for NFAs of up to 32 states: nearly all that anyone draws. */
import { ints, withRoom } from "./ints.ts";
import { EPSILON, type Ints, type Nfa } from "./machine.ts";
import type { SubsetStore } from "./subset-store.ts";

export const WORD_BITS = 32;

const FIRST_SLOT_BITS = 5;
/** 2^32 over the golden ratio: the top bits of a product with it are well spread. */
const GOLDEN = 0x9e3779b1 | 0;

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** Each state's ε-closure. An arrow gives its target's closure so far to every state that reaches its source. */
function closuresOf({ size, firstArrow, arrowSymbol, arrowTarget }: Nfa): Int32Array {
  const closures = ints(size);
  for (let state = 0; state < size; state++) closures[state] = 1 << state;
  for (let state = 0; state < size; state++) {
    for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1] && arrowSymbol[arrow] === EPSILON; arrow++) {
      const gained = closures[arrowTarget[arrow]];
      for (let other = 0; other < size; other++) if (closures[other] & (1 << state)) closures[other] |= gained;
    }
  }
  return closures;
}

export class WordStore implements SubsetStore {
  size = 0;
  steps = 0;
  private readonly symbols: number;
  private readonly states: number;
  private readonly acceptingBits: number;
  /** At `symbol * states + state`, the closure of that move. */
  private readonly moves: Int32Array;
  private sets = ints(1 << (FIRST_SLOT_BITS - 1));
  /** A hash table of a set's number plus one, or 0 where free. Never more than half full. */
  private slots = ints(1 << FIRST_SLOT_BITS);
  private shift = 32 - FIRST_SLOT_BITS;

  /** `kept` lists the states that a set records. */
  constructor(nfa: Nfa, kept: Ints) {
    const { size, starts, accepting, firstArrow, arrowSymbol, arrowTarget } = nfa;
    const closures = closuresOf(nfa);
    const moves = ints(nfa.alphabet.length * size);
    let keptBits = 0;
    let acceptingBits = 0;
    let startBits = 0;
    for (let index = 0; index < kept.length; index++) keptBits |= 1 << kept[index];
    for (let index = 0; index < starts.length; index++) startBits |= closures[starts[index]];
    for (let state = 0; state < size; state++) {
      acceptingBits |= accepting[state] << state;
      for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1]; arrow++) {
        const symbol = arrowSymbol[arrow];
        if (symbol !== EPSILON) moves[symbol * size + state] |= closures[arrowTarget[arrow]] & keptBits;
      }
    }
    this.symbols = nfa.alphabet.length;
    this.states = size;
    this.acceptingBits = acceptingBits;
    this.moves = moves;
    this.intern(startBits & keptBits);
  }

  expand(subset: number, next: Int32Array, offset: number): void {
    const { symbols, states, moves } = this;
    const set = this.sets[subset];
    let steps = 0;
    for (let symbol = 0; symbol < symbols; symbol++) {
      let target = 0;
      for (let bits = set; bits !== 0; bits &= bits - 1, steps++) target |= moves[symbol * states + lowestBit(bits)];
      next[offset + symbol] = this.intern(target);
    }
    this.steps += steps;
  }

  private intern(set: number): number {
    let slot = this.slotOf(set);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    if (this.size === this.sets.length) {
      this.grow();
      slot = this.slotOf(set);
    }
    this.sets[this.size] = set;
    this.slots[slot] = ++this.size;
    return this.size - 1;
  }

  private slotOf(set: number): number {
    const { slots, sets } = this;
    let slot = Math.imul(set, GOLDEN) >>> this.shift;
    while (slots[slot] !== 0 && sets[slots[slot] - 1] !== set) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private grow(): void {
    this.sets = withRoom(this.sets, 4 * this.size);
    this.slots = ints(8 * this.size);
    this.shift -= 2;
    for (let subset = 0; subset < this.size; subset++) this.slots[this.slotOf(this.sets[subset])] = subset + 1;
  }

  accepts(subset: number): boolean {
    return (this.sets[subset] & this.acceptingBits) !== 0;
  }

  members(subset: number): number[] {
    const states: number[] = [];
    for (let bits = this.sets[subset]; bits !== 0; bits &= bits - 1) states.push(lowestBit(bits));
    return states;
  }
}
