import type { Outcome } from "../automata/budget.ts";

/** Why a problem cannot be set as it stands, in sentences for its author. */
export class ProblemFault extends Error {
  readonly reasons: readonly string[];
  readonly isOverBudget: boolean;

  constructor(reasons: string | readonly string[], isOverBudget = false) {
    super([reasons].flat().join(" "));
    this.name = "ProblemFault";
    this.reasons = [reasons].flat();
    this.isOverBudget = isOverBudget;
  }
}

export function withinBudget<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new ProblemFault(`This problem is too large to grade. ${outcome.message}`, true);
  return outcome.value;
}
