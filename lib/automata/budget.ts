import { LIMITS } from "../limits.ts";

/** What one call may spend. It is counted, never timed, so the outcome is the same on every computer. */
export interface Budget {
  readonly states: number;
  /** A step is about one pass of an inner loop. Memory is charged in steps too, so this bounds both. */
  readonly steps: number;
}

export interface OverBudget {
  readonly ok: false;
  /** The last two are the limits on an expression, which a made one must keep to as well. */
  readonly limit: keyof Budget | "characters" | "levels of nesting";
  readonly allowed: number;
  /** A sentence that names the limit. */
  readonly message: string;
}

export type Outcome<Value> = { readonly ok: true; readonly value: Value } | OverBudget;

/** The price of one cell of a transition table: looking it up, keeping it, and minimizing it later. */
export const STEPS_PER_CELL = 24;
/** The price of keeping one integer. */
export const STEPS_PER_STORED_INT = 8;

const STEPS_PER_STATE = 1_000;

/** A budget of so many states, with steps to match. A small number of states is never short of steps. */
export function budgetOf(states: number): Budget {
  return { states, steps: Math.max(states, LIMITS.appSubsetStates) * STEPS_PER_STATE };
}

export const APP_BUDGET = budgetOf(LIMITS.appSubsetStates);
export const COMMAND_LINE_BUDGET = budgetOf(LIMITS.commandLineSubsetStates);

export function done<Value>(value: Value): Outcome<Value> {
  return { ok: true, value };
}

/** `work` begins the sentence, as in "The subset construction". */
export function overBudget(work: string, budget: Budget, limit: keyof Budget): OverBudget {
  return overLimit(work, limit, budget[limit]);
}

export function overLimit(work: string, limit: OverBudget["limit"], allowed: number): OverBudget {
  const message = `${work} needs more than the limit of ${withCommas(allowed)} ${limit}.`;
  return { ok: false, limit, allowed, message };
}

/** As `toLocaleString` would, without loading the locale data, which takes longer than most checks do. */
function withCommas(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
}
