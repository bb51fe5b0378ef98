/** ε-closure and move. Each is linear in the arrows that it follows. */
import { ints } from "./ints.ts";
import { EPSILON, type Nfa } from "./machine.ts";

/** A set of an NFA's states that is emptied in constant time, for use over and over in a loop. */
export class StateSet {
  /** The first `size` of these, in the order in which they were added. */
  readonly members: Int32Array;
  size = 0;
  private readonly nfa: Nfa;
  private readonly addedIn: Int32Array;
  private generation = 1;

  constructor(nfa: Nfa) {
    this.nfa = nfa;
    this.members = ints(nfa.size);
    this.addedIn = ints(nfa.size);
  }

  clear(): void {
    this.size = 0;
    this.generation++;
  }

  has(state: number): boolean {
    return this.addedIn[state] === this.generation;
  }

  add(state: number): void {
    if (this.addedIn[state] === this.generation) return;
    this.addedIn[state] = this.generation;
    this.members[this.size++] = state;
  }

  /** Adds the targets of the arrows that leave `state` on `symbol`. */
  addTargets(state: number, symbol: number): void {
    const { firstArrow, arrowSymbol, arrowTarget } = this.nfa;
    for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1] && arrowSymbol[arrow] <= symbol; arrow++) {
      if (arrowSymbol[arrow] === symbol) this.add(arrowTarget[arrow]);
    }
  }

  /** Adds all that ε-arrows lead to, and returns the steps that it took. */
  close(): number {
    const { firstArrow, arrowSymbol, arrowTarget } = this.nfa;
    let followed = 0;
    for (let index = 0; index < this.size; index++) {
      const state = this.members[index];
      const end = firstArrow[state + 1];
      for (let arrow = firstArrow[state]; arrow < end && arrowSymbol[arrow] === EPSILON; arrow++) {
        this.add(arrowTarget[arrow]);
        followed++;
      }
    }
    return this.size + followed;
  }

  sorted(): number[] {
    return Array.from(this.members.slice(0, this.size).sort());
  }
}

/** These states and all that ε-arrows lead to from them, in order. */
export function closure(nfa: Nfa, states: Iterable<number>, set = new StateSet(nfa)): number[] {
  set.clear();
  for (const state of states) set.add(state);
  set.close();
  return set.sorted();
}

/** Where one arrow on `symbol` leads from these states, in order. No ε-arrow is followed. */
export function move(nfa: Nfa, states: Iterable<number>, symbol: string, set = new StateSet(nfa)): number[] {
  const index = nfa.alphabet.indexOf(symbol);
  if (index < 0) return [];
  set.clear();
  for (const state of states) set.addTargets(state, index);
  return set.sorted();
}
