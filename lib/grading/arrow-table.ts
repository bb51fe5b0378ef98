import { type Dfa, NO_STATE } from "../automata/machine.ts";

/**
 * A drawn DFA as a table that the repair search may scribble on. Row i is the i-th drawn state, unreachable ones
 * included, and one more row is the implicit dead state. The start arrow is a cell like any other, after the last row.
 */
export interface ArrowTable {
  readonly symbols: number;
  /** The last row, so also the number of drawn states. */
  readonly dead: number;
  readonly startCell: number;
  /** The cell of a state and symbol is `state * symbols + symbol`. */
  readonly targets: Int32Array;
  readonly accepting: Uint8Array;
}

export function toArrowTable(answer: Dfa): ArrowTable {
  const dead = answer.size;
  const symbols = answer.alphabet.length;
  const startCell = (dead + 1) * symbols;
  const targets = new Int32Array(startCell + 1).fill(dead);
  for (let cell = 0; cell < dead * symbols; cell++)
    if (answer.next[cell] !== NO_STATE) targets[cell] = answer.next[cell];
  targets[startCell] = answer.start;
  const accepting = new Uint8Array(dead + 1);
  accepting.set(answer.accepting);
  return { symbols, dead, startCell, targets, accepting };
}
