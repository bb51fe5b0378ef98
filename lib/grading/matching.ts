/**
 * Matching an answer to a minimal key, breadth first.
 *
 * Invariant: each visited state stands for exactly one state of the key, and agrees with it on accepting. As the key is
 * minimal, the answer is right if and only if this extends to every reachable state.
 * Cost: states × symbols, and it can be wound back to try another target for an arrow.
 */
import type { Dfa } from "../automata/machine.ts";
import type { ArrowTable } from "./arrow-table.ts";

/** In a cell: an arrow that is to be changed, whose new target is not chosen yet. */
export const UNDECIDED = -1;
export const UNMATCHED = -1;
export const NO_CONFLICT = -1;

export class Matching {
  /** The key's state that each of the answer's stands for. */
  readonly standsFor: Int32Array;
  /** The first `count` are the visited states, in an order that names and numbering do not affect. */
  readonly visited: Int32Array;
  count = 0;
  steps = 0;
  private readonly enteredBy: Int32Array;
  private readonly table: ArrowTable;
  private readonly key: Dfa;

  constructor(table: ArrowTable, key: Dfa) {
    this.table = table;
    this.key = key;
    this.standsFor = new Int32Array(table.dead + 1).fill(UNMATCHED);
    this.visited = new Int32Array(table.dead + 1);
    this.enteredBy = new Int32Array(table.dead + 1);
  }

  /** The key's state that a cell ought to lead to, or UNMATCHED when its row has not been visited. */
  wantedAt(cell: number): number {
    const { symbols, startCell } = this.table;
    if (cell === startCell) return this.key.start;
    const source = this.standsFor[Math.floor(cell / symbols)];
    return source === UNMATCHED ? UNMATCHED : this.key.next[source * symbols + (cell % symbols)];
  }

  /** Visits all that is reached through a cell. Gives the first cell whose target does not fit, or NO_CONFLICT. */
  extend(cell: number): number {
    const { symbols, targets } = this.table;
    const { next } = this.key;
    let head = this.count;
    this.steps++;
    if (!this.enter(cell, this.wantedAt(cell))) return cell;
    for (; head < this.count; head++) {
      const row = this.visited[head] * symbols;
      const keyRow = this.standsFor[this.visited[head]] * symbols;
      this.steps += symbols;
      for (let symbol = 0; symbol < symbols; symbol++) {
        const target = targets[row + symbol];
        if (target === UNDECIDED || this.standsFor[target] === next[keyRow + symbol]) continue;
        if (!this.enter(row + symbol, next[keyRow + symbol])) return row + symbol;
      }
    }
    return NO_CONFLICT;
  }

  rewind(count: number): void {
    while (this.count > count) this.standsFor[this.visited[--this.count]] = UNMATCHED;
  }

  /** The cells from the start arrow up to and including this one. */
  pathThrough(cell: number): number[] {
    const path = [cell];
    for (let at = cell; at !== this.table.startCell; path.push(at)) {
      at = this.enteredBy[Math.floor(at / this.table.symbols)];
    }
    this.steps += path.length;
    return path.reverse();
  }

  pathTo(state: number): number[] {
    return this.pathThrough(this.enteredBy[state]);
  }

  private enter(cell: number, wanted: number): boolean {
    const state = this.table.targets[cell];
    if (state === UNDECIDED) return true;
    if (this.standsFor[state] !== UNMATCHED) return this.standsFor[state] === wanted;
    if (this.table.accepting[state] !== this.key.accepting[wanted]) return false;
    this.standsFor[state] = wanted;
    this.enteredBy[state] = cell;
    this.visited[this.count++] = state;
    return true;
  }
}
