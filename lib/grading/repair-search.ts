/**
 * The fewest edits, one or two, that make a DFA accept the key's language: a bounded search tree.
 *
 * Invariant: a conflict in the matching is shown by one path (to a state that accepts wrongly) or by two (to a state
 * that stands for two of the key's). Every repair changes something on them, so only those edits are tried. An arrow is
 * first only cut, and targets are tried once all else fits.
 * Cost: counted in steps. The count does not depend on how states are named or ordered, so neither does the outcome.
 */
import type { Dfa } from "../automata/machine.ts";
import type { ArrowTable } from "./arrow-table.ts";
import { Matching, NO_CONFLICT, UNDECIDED, UNMATCHED } from "./matching.ts";

export type TableEdit = { readonly cell: number; readonly target: number } | { readonly toggle: number };

export interface SearchBounds {
  readonly edits: 1 | 2;
  readonly steps: number;
  readonly mayRemoveArrows: boolean;
}

interface Cut {
  readonly cell: number;
  /** The path on which the conflict lay, and this cell's place in it. */
  readonly path: readonly number[];
  readonly at: number;
}

class Search {
  private readonly table: ArrowTable;
  private readonly key: Dfa;
  private readonly bounds: SearchBounds;
  /** One for each number of edits left. */
  private readonly matchings: Matching[];
  private readonly cuts: Cut[] = [];
  private readonly toggles: number[] = [];
  /** 1 for a cell that is cut now, or that is in no repair: all repairs with it were tried as the first edit. */
  private readonly isSpokenFor: Uint8Array;

  constructor(table: ArrowTable, key: Dfa, bounds: SearchBounds) {
    this.table = table;
    this.key = key;
    this.bounds = bounds;
    this.isSpokenFor = new Uint8Array(table.targets.length);
    this.matchings = Array.from({ length: bounds.edits + 1 }, () => new Matching(table, key));
  }

  isOverBudget(): boolean {
    let steps = 0;
    for (const matching of this.matchings) steps += matching.steps;
    return steps > this.bounds.steps;
  }

  matchAfresh(left: number): TableEdit[] | null {
    if (this.isOverBudget()) return null;
    this.matchings[left].rewind(0);
    return this.matchOnward(this.table.startCell, left);
  }

  private matchOnward(cell: number, left: number): TableEdit[] | null {
    const matching = this.matchings[left];
    const conflict = matching.extend(cell);
    if (conflict !== NO_CONFLICT) return left > 0 ? this.trySuspects(conflict, left) : null;
    const { targets } = this.table;
    const open = this.cuts.find((cut) => targets[cut.cell] === UNDECIDED && matching.wantedAt(cut.cell) !== UNMATCHED);
    if (open) return this.tryTargets(open, left);
    return [
      ...this.cuts.map((cut) => ({ cell: cut.cell, target: targets[cut.cell] })),
      ...this.toggles.map((toggle) => ({ toggle })),
    ];
  }

  private trySuspects(conflict: number, left: number): TableEdit[] | null {
    const matching = this.matchings[left];
    const { targets, dead, symbols, startCell } = this.table;
    const state = targets[conflict];
    const paths = [matching.pathThrough(conflict)];
    if (matching.standsFor[state] !== UNMATCHED) paths.push(matching.pathTo(state));
    else if (state !== dead && !this.toggles.includes(state)) {
      const found = this.tryToggle(state, left);
      if (found) return found;
    }
    for (const path of paths) {
      // The last edit goes as late as it can, so that most of the drawing stays in use. An earlier edit is tried from
      // the start onward, so that the arrows before it are already ruled out.
      for (let tried = 0; tried < path.length; tried++) {
        const at = left === 1 ? path.length - 1 - tried : tried;
        const cell = path[at];
        const isDrawable = cell < dead * symbols || cell === startCell;
        if (!isDrawable || this.isSpokenFor[cell] || (path !== paths[0] && paths[0][at] === cell)) continue;
        const found = this.tryCut({ cell, path, at }, left);
        if (found) return found;
      }
    }
    return null;
  }

  private tryToggle(state: number, left: number): TableEdit[] | null {
    this.toggles.push(state);
    this.table.accepting[state] ^= 1;
    const found = this.matchAfresh(left - 1);
    this.table.accepting[state] ^= 1;
    this.toggles.pop();
    return found;
  }

  private tryCut(cut: Cut, left: number): TableEdit[] | null {
    const drawn = this.table.targets[cut.cell];
    this.cuts.push(cut);
    this.isSpokenFor[cut.cell] = 1;
    this.table.targets[cut.cell] = UNDECIDED;
    const found = this.matchAfresh(left - 1);
    this.table.targets[cut.cell] = drawn;
    if (left < this.bounds.edits) this.isSpokenFor[cut.cell] = 0;
    this.cuts.pop();
    return found;
  }

  private tryTargets(cut: Cut, left: number): TableEdit[] | null {
    const matching = this.matchings[left];
    const { dead, startCell } = this.table;
    const lastTarget = this.bounds.mayRemoveArrows && cut.cell !== startCell ? dead : dead - 1;
    const wanted = matching.wantedAt(cut.cell);
    matching.steps += dead;
    for (let at = 0; at < matching.count; at++) {
      const state = matching.visited[at];
      // A state that already stands for the wanted one brings nothing new into reach, so no target is better.
      if (state <= lastTarget && matching.standsFor[state] === wanted) return this.tryTarget(cut, state, left);
    }
    let first: TableEdit[] | null = null;
    // Never left early on success: the steps spent would then depend on the order of the states.
    for (let state = 0; state <= lastTarget && !this.isOverBudget(); state++) {
      const found = this.tryTarget(cut, state, left);
      first ??= found;
    }
    return first;
  }

  private tryTarget(cut: Cut, state: number, left: number): TableEdit[] | null {
    const matching = this.matchings[left];
    const { count } = matching;
    this.table.targets[cut.cell] = state;
    const found = left > 0 || this.agreesAlongPath(cut, matching) ? this.matchOnward(cut.cell, left) : null;
    this.table.targets[cut.cell] = UNDECIDED;
    matching.rewind(count);
    return found;
  }

  /** Reads just the rest of the conflict's word: that turns most targets down without trying every symbol. */
  private agreesAlongPath({ cell, path, at }: Cut, matching: Matching): boolean {
    const { targets, accepting, symbols } = this.table;
    const { next, accepting: keyAccepting } = this.key;
    const { standsFor } = matching;
    let state = targets[cell];
    let wanted = matching.wantedAt(cell);
    let ahead = at + 1;
    while (state !== UNDECIDED && standsFor[state] === UNMATCHED && accepting[state] === keyAccepting[wanted]) {
      if (ahead === path.length) break;
      const symbol = path[ahead++] % symbols;
      state = targets[state * symbols + symbol];
      wanted = next[wanted * symbols + symbol];
    }
    matching.steps += ahead - at;
    if (state === UNDECIDED) return true;
    return standsFor[state] === UNMATCHED ? accepting[state] === keyAccepting[wanted] : standsFor[state] === wanted;
  }
}

/** Ask for two edits only once one has failed. The key must be minimal; the table is left as it was. */
export function searchRepair(table: ArrowTable, key: Dfa, bounds: SearchBounds): TableEdit[] | null {
  // No edit adds a state.
  if (key.size > table.dead + 1) return null;
  const search = new Search(table, key, bounds);
  const found = search.matchAfresh(bounds.edits);
  return search.isOverBudget() ? null : found;
}
