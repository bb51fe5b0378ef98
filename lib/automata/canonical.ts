/**
 * The canonical form: the reachable states, with a dead state for missing arrows, numbered breadth first with symbols
 * in order. Two minimal DFAs over one alphabet accept the same language exactly when these tables are equal. Linear.
 */
import { ints } from "./ints.ts";
import { createDfa, type Dfa, type Ints, NO_STATE } from "./machine.ts";
import { sameAlphabet } from "./symbols.ts";

export interface Renumbered {
  readonly dfa: Dfa;
  /** For each new state, an old one that it stands for, or NO_STATE for an added dead state. */
  readonly origin: Ints;
}

/** With `classOf`, which must be of a complete DFA's equivalent states, each class becomes one state. */
export function renumber(dfa: Dfa, classOf?: Ints, classes = dfa.size): Renumbered {
  const symbols = dfa.alphabet.length;
  const old = dfa.next;
  // Both shifted by one: NO_STATE has a place, and 0 means not yet seen.
  const numberOf = ints(classes + 1);
  const origin = ints(classes + 1);
  const next = ints((classes + 1) * symbols);
  origin[0] = dfa.start;
  numberOf[(classOf ? classOf[dfa.start] : dfa.start) + 1] = 1;
  let size = 1;
  for (let state = 0; state < size; state++) {
    const from = origin[state];
    for (let symbol = 0; symbol < symbols; symbol++) {
      const target = from === NO_STATE ? NO_STATE : old[from * symbols + symbol];
      const place = (classOf ? classOf[target] : target) + 1;
      if (numberOf[place] === 0) {
        origin[size] = target;
        numberOf[place] = ++size;
      }
      next[state * symbols + symbol] = numberOf[place] - 1;
    }
  }
  const accepting = ints(size);
  for (let state = 0; state < size; state++)
    if (origin[state] !== NO_STATE) accepting[state] = dfa.accepting[origin[state]];
  return {
    dfa: createDfa({ alphabet: dfa.alphabet, start: 0, accepting, next: next.subarray(0, size * symbols) }),
    origin: origin.subarray(0, size),
  };
}

export function canonical(dfa: Dfa): Dfa {
  return isCanonical(dfa) ? dfa : renumber(dfa).dfa;
}

function isCanonical({ alphabet, size, start, next, states }: Dfa): boolean {
  if (start !== 0 || states.length > 0) return false;
  let seen = 1;
  for (let state = 0, cell = 0; state < seen; state++) {
    for (let symbol = 0; symbol < alphabet.length; symbol++, cell++) {
      if (next[cell] === NO_STATE || next[cell] > seen) return false;
      if (next[cell] === seen) seen++;
    }
  }
  return seen === size;
}

export function sameTable(left: Dfa, right: Dfa): boolean {
  return (
    left.size === right.size &&
    left.start === right.start &&
    sameAlphabet(left.alphabet, right.alphabet) &&
    left.accepting.every((mark, state) => mark === right.accepting[state]) &&
    left.next.every((target, cell) => target === right.next[cell])
  );
}

/** The table as text. For minimal DFAs over one alphabet, equal keys mean equal languages. */
export function tableKey(dfa: Dfa): string {
  return `${JSON.stringify(dfa.alphabet)}${dfa.start}:${dfa.accepting.join("")}:${dfa.next.join(",")}`;
}
