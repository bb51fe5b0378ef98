/**
 * Subsets as bitsets, for NFAs of up to a few thousand states. Move and closure are worked out once for each state, so
 * a row of the table is only the OR of its members' rows.
 */
import { STEPS_PER_STORED_INT } from "./budget.ts";
import { StateSet } from "./closure.ts";
import { ints, withRoom } from "./ints.ts";
import { EPSILON, type Ints, type Nfa } from "./machine.ts";
import type { SubsetStore } from "./subset-store.ts";
import { TupleTable } from "./tuple-table.ts";

const MOST_MEMBERS = 2_048;
const LONGEST_ROW = 4_096;
const MOST_SET_UP_STEPS = 20_000_000;

function widthFor(members: number): number {
  return Math.max(1, (members + 31) >>> 5);
}

export function suitsBitsets(nfa: Nfa, members: number): boolean {
  const arrows = nfa.firstArrow[nfa.size];
  return (
    members <= MOST_MEMBERS &&
    widthFor(members) * nfa.alphabet.length <= LONGEST_ROW &&
    Math.min(arrows, nfa.size) * (nfa.size + arrows) <= MOST_SET_UP_STEPS
  );
}

export class BitsetStore implements SubsetStore {
  size = 1;
  steps = 0;
  private readonly stateOfBit: Ints;
  private readonly width: number;
  private readonly table: TupleTable;
  private readonly acceptingBits: Int32Array;
  /** One bitset for each symbol, side by side. */
  private readonly row: Int32Array;
  /** Each member's row without its zeros, as pairs: a place in `row`, and the bits to set there. */
  private entries: Int32Array;
  private readonly firstEntry: Int32Array;

  /** `kept` lists, in order, the states that a set records. */
  constructor(nfa: Nfa, kept: Ints) {
    this.stateOfBit = kept;
    this.width = widthFor(kept.length);
    this.table = new TupleTable(this.width);
    this.row = ints(nfa.alphabet.length * this.width);
    this.acceptingBits = ints(this.width);
    this.entries = ints(2 * nfa.firstArrow[nfa.size]);
    this.firstEntry = ints(kept.length + 1);
    for (let bit = 0; bit < kept.length; bit++) this.acceptingBits[bit >>> 5] |= nfa.accepting[kept[bit]] << bit;

    const closures = this.closuresOfTargets(nfa);
    this.table.intern(closures, nfa.size * this.width);
    for (let bit = 0; bit < kept.length; bit++) this.recordRow(nfa, bit, closures);
  }

  /** The closure of each state that a symbol leads to and, after the last state's, that of the start states. */
  private closuresOfTargets(nfa: Nfa): Int32Array {
    const { width, stateOfBit } = this;
    const placeOf = ints(nfa.size);
    for (let bit = 0; bit < stateOfBit.length; bit++) placeOf[stateOfBit[bit]] = bit + 1;
    const isTarget = ints(nfa.size);
    for (let arrow = 0; arrow < nfa.firstArrow[nfa.size]; arrow++) {
      if (nfa.arrowSymbol[arrow] !== EPSILON) isTarget[nfa.arrowTarget[arrow]] = 1;
    }

    const closures = ints((nfa.size + 1) * width);
    const set = new StateSet(nfa);
    for (let state = 0; state <= nfa.size; state++) {
      set.clear();
      if (state === nfa.size) for (let index = 0; index < nfa.starts.length; index++) set.add(nfa.starts[index]);
      else if (isTarget[state]) set.add(state);
      this.steps += set.close();
      for (let index = 0; index < set.size; index++) {
        const bit = placeOf[set.members[index]] - 1;
        if (bit >= 0) closures[state * width + (bit >>> 5)] |= 1 << bit;
      }
    }
    return closures;
  }

  private recordRow({ firstArrow, arrowSymbol, arrowTarget }: Nfa, bit: number, closures: Int32Array): void {
    const { width } = this;
    const state = this.stateOfBit[bit];
    const end = firstArrow[state + 1];
    let entry = this.firstEntry[bit];
    for (let begin = firstArrow[state], stop = begin; begin < end; begin = stop) {
      const symbol = arrowSymbol[begin];
      while (stop < end && arrowSymbol[stop] === symbol) stop++;
      if (symbol === EPSILON) continue;
      this.entries = withRoom(this.entries, entry + 2 * width);
      for (let word = 0; word < width; word++) {
        let bits = 0;
        for (let arrow = begin; arrow < stop; arrow++) bits |= closures[arrowTarget[arrow] * width + word];
        if (bits === 0) continue;
        this.entries[entry++] = symbol * width + word;
        this.entries[entry++] = bits;
      }
    }
    this.firstEntry[bit + 1] = entry;
  }

  expand(subset: number, next: Int32Array, offset: number): void {
    const { width, row, entries, firstEntry, table } = this;
    let steps = 2 * row.length;
    for (let place = 0; place < row.length; place++) row[place] = 0;
    for (let word = 0; word < width; word++) {
      for (let bits = table.tuples[subset * width + word]; bits !== 0; bits &= bits - 1) {
        const bit = 32 * word + 31 - Math.clz32(bits & -bits);
        const end = firstEntry[bit + 1];
        for (let entry = firstEntry[bit]; entry < end; entry += 2) row[entries[entry]] |= entries[entry + 1];
        steps += 1 + ((end - firstEntry[bit]) >> 1);
      }
    }
    for (let place = 0, cell = offset; place < row.length; place += width) next[cell++] = table.intern(row, place);
    this.steps += steps + (table.size - this.size) * width * STEPS_PER_STORED_INT;
    this.size = table.size;
  }

  accepts(subset: number): boolean {
    const { width, table, acceptingBits } = this;
    for (let word = 0; word < width; word++) if (table.tuples[subset * width + word] & acceptingBits[word]) return true;
    return false;
  }

  members(subset: number): number[] {
    const states: number[] = [];
    for (let bit = 0; bit < this.stateOfBit.length; bit++) {
      if (this.table.tuples[subset * this.width + (bit >>> 5)] & (1 << bit)) states.push(this.stateOfBit[bit]);
    }
    return states;
  }
}
