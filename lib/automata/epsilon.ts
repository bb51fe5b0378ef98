/**
 * Removing ε-arrows. Each state takes over the other arrows of all the states in its closure, and accepts if one of
 * them does. The states stay as they are, but the arrows can grow n times over, hence the budget.
 */
import { type Budget, done, type Outcome, overBudget, STEPS_PER_STORED_INT } from "./budget.ts";
import { StateSet } from "./closure.ts";
import { ints } from "./ints.ts";
import { createNfa, EPSILON, type Nfa } from "./machine.ts";

export function removeEpsilon(nfa: Nfa, budget: Budget): Outcome<Nfa> {
  const { size, firstArrow, arrowSymbol, arrowTarget } = nfa;
  const set = new StateSet(nfa);
  const accepting = ints(size);
  const arrows: number[] = [];
  let steps = 0;
  for (let state = 0; state < size; state++) {
    set.clear();
    set.add(state);
    steps += set.close();
    for (const member of set.members.subarray(0, set.size)) {
      accepting[state] |= nfa.accepting[member];
      for (let arrow = firstArrow[member]; arrow < firstArrow[member + 1]; arrow++) {
        if (arrowSymbol[arrow] !== EPSILON) arrows.push(state, arrowSymbol[arrow], arrowTarget[arrow]);
      }
    }
    if (steps + arrows.length * STEPS_PER_STORED_INT > budget.steps) {
      return overBudget("Removing the ε-arrows", budget, "steps");
    }
  }
  return done(createNfa({ ...nfa, accepting, arrows }));
}
