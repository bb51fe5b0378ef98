/** For the formats that describe a language rather than a drawing: expressions and grammars. */
import { type Budget, budgetOf } from "../automata/budget.ts";
import type { Nfa } from "../automata/machine.ts";
import { checkNfa } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import { FormatError, type WriteOptions } from "./types.ts";
import { cannotRun } from "./wording.ts";

export function machineToWrite(automaton: Automaton): Nfa {
  const checked = checkNfa(automaton);
  if (!checked.ok) throw new FormatError(cannotRun(checked.defects));
  return checked.machine;
}

export function budgetIn({ maxStates = LIMITS.appSubsetStates }: WriteOptions): Budget {
  return budgetOf(maxStates);
}
