/**
 * Minimization by table filling. Round 0 marks the pairs that differ in acceptance, and round r + 1 those that a symbol
 * leads to a pair of round r. So a pair's round is the length of the shortest word that tells it apart. O(k n²).
 */
import { type Budget, done, type Outcome, overBudget, STEPS_PER_STORED_INT } from "./budget.ts";
import { canonical, renumber } from "./canonical.ts";
import { complete } from "./complete.ts";
import { invert } from "./hopcroft.ts";
import { ints } from "./ints.ts";
import { type Dfa, type Ints, NO_STATE } from "./machine.ts";

export interface FilledTable {
  /** The input, with a dead state after the others if it was partial. States keep their numbers. */
  readonly dfa: Dfa;
  /** The round in which the pair is marked, or null if its states are equivalent. */
  readonly round: (one: number, other: number) => number | null;
  /** The first word, by length and then code point, that tells the pair apart, or null. */
  readonly word: (one: number, other: number) => string | null;
  /** For each state, the first state that is equivalent to it. */
  readonly classOf: Ints;
}

const UNMARKED = 0;

export function fillTable(partial: Dfa, budget: Budget): Outcome<FilledTable> {
  const dfa = complete(partial);
  const { size, alphabet, next } = dfa;
  if (size * size * (alphabet.length + 2 * STEPS_PER_STORED_INT) > budget.steps) {
    return overBudget("Table filling", budget, "steps");
  }
  const marks = markPairs(dfa);
  const place = (state: number): number => (state === NO_STATE ? size - 1 : state);
  const markOf = (one: number, other: number): number => marks[place(one) * size + place(other)];
  const after = (state: number, symbol: number): number => next[place(state) * alphabet.length + symbol];

  const word = (one: number, other: number): string | null => {
    if (markOf(one, other) === UNMARKED) return null;
    let spelled = "";
    for (let [left, right] = [one, other]; markOf(left, right) > 1; ) {
      let symbol = 0;
      while (markOf(after(left, symbol), after(right, symbol)) !== markOf(left, right) - 1) symbol++;
      spelled += alphabet[symbol];
      [left, right] = [after(left, symbol), after(right, symbol)];
    }
    return spelled;
  };
  const round = (one: number, other: number): number | null =>
    markOf(one, other) === UNMARKED ? null : markOf(one, other) - 1;
  const classOf = ints(size).map((_, state) => marks.indexOf(UNMARKED, state * size) - state * size);
  return done({ dfa, round, word, classOf });
}

/** The square table of rounds plus one, filled breadth first along the arrows turned round. */
function markPairs(dfa: Dfa): Int32Array {
  const { size, accepting } = dfa;
  const symbols = dfa.alphabet.length;
  const { firstSource, sources } = invert(dfa);
  const marks = ints(size * size);
  const queue = ints(size * size);
  let queued = 0;
  const mark = (one: number, other: number, value: number): void => {
    if (marks[one * size + other] !== UNMARKED) return;
    marks[one * size + other] = marks[other * size + one] = value;
    queue[queued++] = one;
    queue[queued++] = other;
  };

  for (let one = 0; one < size; one++) {
    for (let other = 0; other < one; other++) if (accepting[one] !== accepting[other]) mark(one, other, 1);
  }
  for (let at = 0; at < queued; at += 2) {
    const value = marks[queue[at] * size + queue[at + 1]] + 1;
    for (let symbol = 0; symbol < symbols; symbol++) {
      const left = queue[at] * symbols + symbol;
      const right = queue[at + 1] * symbols + symbol;
      for (let one = firstSource[left]; one < firstSource[left + 1]; one++) {
        for (let other = firstSource[right]; other < firstSource[right + 1]; other++) {
          mark(sources[one], sources[other], value);
        }
      }
    }
  }
  return marks;
}

/** The same result as `minimize`. */
export function minimizeByTable(dfa: Dfa, budget: Budget): Outcome<Dfa> {
  const table = fillTable(canonical(dfa), budget);
  return table.ok ? done(renumber(table.value.dfa, table.value.classOf).dfa) : table;
}
