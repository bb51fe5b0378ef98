/** The product of two DFAs over both their alphabets: the reachable pairs, breadth first. Up to n × m of them. */
import { acceptance, stepperOver } from "./alphabet.ts";
import { type Budget, done, type Outcome, overBudget, STEPS_PER_CELL } from "./budget.ts";
import { ints, withRoom } from "./ints.ts";
import { createDfa, type Dfa, type Ints, NO_STATE } from "./machine.ts";
import { mergeAlphabets } from "./symbols.ts";
import { TupleTable } from "./tuple-table.ts";
import { shortestWord } from "./words.ts";

const RULES = {
  intersection: (left: number, right: number): number => left & right,
  union: (left: number, right: number): number => left | right,
  difference: (left: number, right: number): number => left & ~right,
  "symmetric-difference": (left: number, right: number): number => left ^ right,
};

export type ProductRule = keyof typeof RULES;

export interface Product {
  readonly dfa: Dfa;
  /** State `n` stands for `pairs[2 * n]` on the left and `pairs[2 * n + 1]` on the right. Either may be NO_STATE. */
  readonly pairs: Ints;
}

export function product(left: Dfa, right: Dfa, rule: ProductRule, budget: Budget): Outcome<Product> {
  return walk(left, right, rule, budget, false);
}

/** The first word that `left` accepts and `right` does not; null if `right`'s language includes `left`'s. */
export function firstWordOutside(left: Dfa, right: Dfa, budget: Budget): Outcome<string | null> {
  const walked = walk(left, right, "difference", budget, true);
  return walked.ok ? done(shortestWord(walked.value.dfa)) : walked;
}

function walk(left: Dfa, right: Dfa, rule: ProductRule, budget: Budget, untilAccepting: boolean): Outcome<Product> {
  const alphabet = mergeAlphabets(left.alphabet, right.alphabet);
  const symbols = alphabet.length;
  const stepLeft = stepperOver(left, alphabet);
  const stepRight = stepperOver(right, alphabet);
  const table = new TupleTable(2);
  const pair = ints(2);
  const intern = (inLeft: number, inRight: number): number => {
    pair[0] = inLeft;
    pair[1] = inRight;
    return table.intern(pair, 0);
  };
  const accepts = (state: number): number =>
    RULES[rule](acceptance(left, table.tuples[2 * state]), acceptance(right, table.tuples[2 * state + 1]));

  let next = ints(32 * symbols);
  let state = intern(left.start, right.start);
  for (; state < table.size && !(untilAccepting && accepts(state)); state++) {
    next = withRoom(next, (state + 1) * symbols);
    const inLeft = table.tuples[2 * state];
    const inRight = table.tuples[2 * state + 1];
    for (let symbol = 0; symbol < symbols; symbol++) {
      next[state * symbols + symbol] = intern(stepLeft(inLeft, symbol), stepRight(inRight, symbol));
    }
    if (table.size > budget.states) return overBudget("The product", budget, "states");
    if (table.size * symbols * STEPS_PER_CELL > budget.steps) return overBudget("The product", budget, "steps");
  }
  const cells = table.size * symbols;
  next = withRoom(next, cells)
    .subarray(0, cells)
    .fill(NO_STATE, state * symbols);
  const accepting = ints(table.size);
  for (let found = 0; found < table.size; found++) accepting[found] = accepts(found);
  const dfa = createDfa({ alphabet, start: 0, accepting, next });
  return done({ dfa, pairs: table.tuples.subarray(0, 2 * table.size) });
}
