/**
 * From a machine to an expression, by state elimination. The expression can be exponential in the states. One that
 * would pass the limits on an expression is refused, so whatever comes out can be read back.
 */
import { type Budget, done, type Outcome } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import type { Machine } from "../automata/machine.ts";
import { reverse } from "../automata/operations.ts";
import { trim } from "../automata/trim.ts";
import { GeneralizedNfa } from "./generalized.ts";
import type { Regex } from "./regex.ts";
import { type Term, termToRegex } from "./terms.ts";

/** The shortest of three tries: the machine as it is, its minimal DFA, and the reversal of its reversal's. */
export function machineToRegex(machine: Machine, budget: Budget): Outcome<Regex> {
  const useful = trim(machine);
  const half = { ...budget, steps: budget.steps / 2 };
  const modest = { states: Math.min(budget.states, 4 * useful.size + 16), steps: budget.steps / 16 };
  let best = eliminateAll(useful, budget);
  for (const turn of [(same: Machine): Machine => same, reverse]) {
    const minimal = minimalDfa(turn(useful), modest);
    const other = minimal.ok ? eliminateAll(trim(turn(minimal.value)), best.ok ? modest : half) : minimal;
    if (other.ok && (!best.ok || other.value.length < best.value.length)) best = other;
  }
  return best.ok ? done(termToRegex(best.value)) : best;
}

function eliminateAll(machine: Machine, budget: Budget): Outcome<Term> {
  const graph = new GeneralizedNfa(machine, budget);
  for (let state = graph.lightest(); state !== null; state = graph.lightest()) graph.remove(state);
  return graph.refusal ?? done(graph.label);
}
