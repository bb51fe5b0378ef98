/** Each construction's result straight from the engine, for when its working is too long to show. */
import { minimizeByReversal } from "../automata/brzozowski.ts";
import { APP_BUDGET, done, type Outcome } from "../automata/budget.ts";
import { complete } from "../automata/complete.ts";
import { removeEpsilon } from "../automata/epsilon.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import { createDfa, type Machine, type Nfa } from "../automata/machine.ts";
import { complement, concatenate, reverse, star, union } from "../automata/operations.ts";
import { product } from "../automata/product.ts";
import { subsetConstruction, subsetStates, toDfa } from "../automata/subset.ts";
import { trim } from "../automata/trim.ts";
import { nfaOf } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import type { ConstructionId } from "./catalogue.ts";
import type { Job, Source } from "./job.ts";

function andThen<From, To>(outcome: Outcome<From>, next: (value: From) => Outcome<To>): Outcome<To> {
  return outcome.ok ? next(outcome.value) : outcome;
}

type Shortcut = (first: Nfa, second: () => Nfa, job: Job) => Outcome<Machine>;

const SHORTCUTS: Partial<Record<ConstructionId, Shortcut>> = {
  "word-labels": done,
  thompson: done,
  "grammar-to-machine": done,
  "epsilon-removal": (nfa) => removeEpsilon(nfa, APP_BUDGET),
  completion: (nfa) => andThen(toDfa(nfa, APP_BUDGET), (dfa) => done(complete(dfa))),
  trimming: (nfa) => done(trim(nfa)),
  subset: (nfa) =>
    andThen(subsetConstruction(nfa, APP_BUDGET), (subsets) =>
      done(createDfa({ ...subsets.dfa, states: subsetStates(nfa, subsets) })),
    ),
  "table-filling": (nfa) => minimalDfa(nfa, APP_BUDGET),
  hopcroft: (nfa) => minimalDfa(nfa, APP_BUDGET),
  brzozowski: (nfa) => minimizeByReversal(nfa, APP_BUDGET),
  union: (nfa, second) => done(union(nfa, second())),
  concatenation: (nfa, second) => done(concatenate(nfa, second())),
  star: (nfa) => done(star(nfa)),
  reversal: (nfa) => done(reverse(nfa)),
  complement: (nfa) => complement(nfa, APP_BUDGET),
  product: (nfa, second, { rule }) =>
    andThen(toDfa(nfa, APP_BUDGET), (left) =>
      andThen(toDfa(second(), APP_BUDGET), (right) =>
        andThen(product(left, right, rule, APP_BUDGET), ({ dfa }) => done(dfa)),
      ),
    ),
};

/** Null if the construction's result is not a machine. */
export function shortcutOf(job: Job, machineOf: (source: Source) => Automaton): Outcome<Machine> | null {
  return SHORTCUTS[job.construction]?.(nfaOf(machineOf(job.first)), () => nfaOf(machineOf(job.second)), job) ?? null;
}
