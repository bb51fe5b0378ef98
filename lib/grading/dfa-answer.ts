import { minimize } from "../automata/hopcroft.ts";
import type { Dfa } from "../automata/machine.ts";
import { checkDfa } from "../diagram/check.ts";
import type { Automaton } from "../diagram/types.ts";
import type { Construction } from "./construction.ts";
import { findWrongWords, firstCounterexample } from "./counterexamples.ts";
import { type Credit, creditForLanguage, distanceOf, explainCredit } from "./credit.ts";
import { digest, languageDigest } from "./digest.ts";
import { CORRECT, type Grade, incorrect, invalid, type Misconception, type Repair } from "./grade.ts";
import { findSurplusStates } from "./minimality.ts";
import { inspectConstruction } from "./misconceptions.ts";
import { applyRepair, describeRepair, findRepair } from "./repair.ts";

/** The percentage of its credit that an answer keeps when it is not minimal, or its set names are wrong. */
const KEPT_WHEN_UNMET = 70;

export interface DfaTask {
  /** Minimal and canonical. */
  readonly key: Dfa;
  readonly complete: boolean;
  readonly minimal: boolean;
  /** For a minimization, the size of the given DFA: an answer earns nothing unless it is smaller. */
  readonly givenStates?: number;
  /** For a subset construction whose sets can be written down. */
  readonly construction?: Construction;
  readonly setNames?: boolean;
}

function keptWhenOversized({ key, givenStates }: DfaTask, drawn: number): number {
  if (givenStates === undefined) return KEPT_WHEN_UNMET;
  const removable = Math.max(1, givenStates - key.size + 1);
  return Math.floor((KEPT_WHEN_UNMET * Math.min(removable, Math.max(0, givenStates - drawn))) / removable);
}

function unmet(summary: string, credit: Credit, mistakeKey: string, misconceptions: Misconception[]): Grade {
  return incorrect({ summary, ...explainCredit(credit), mistakeKey, misconceptions });
}

function gradeRightLanguage(task: DfaTask, answer: Dfa): Grade {
  const surplus = task.minimal ? findSurplusStates(answer, task.key) : [];
  if (surplus.length > 0) {
    const reason =
      task.givenStates === undefined
        ? "The language is right but the DFA is not minimal"
        : `Credit is in proportion to the states that it saves, up to ${KEPT_WHEN_UNMET} of 100`;
    const credit = { percent: keptWhenOversized(task, answer.size), reason };
    const summary = "Your DFA accepts the right language, but it is not minimal.";
    return unmet(summary, credit, digest("surplus", [surplus.length]), surplus);
  }
  const faults = task.setNames && task.construction ? inspectConstruction(task.construction, answer, true) : [];
  if (faults.length === 0) return CORRECT;
  const misconceptions = faults.map(({ misconception }) => misconception);
  return unmet(
    "Your DFA accepts the right language, but its states are not the sets of the subset construction.",
    { percent: KEPT_WHEN_UNMET, reason: "The language is right but the sets are not" },
    digest("sets", ...misconceptions.map(({ fix }) => fix)),
    misconceptions,
  );
}

function repairs(drawing: Automaton, edits: readonly Repair[], { key, complete }: DfaTask): boolean {
  const repaired = checkDfa(edits.reduce(applyRepair, drawing), { alphabet: key.alphabet, complete });
  return repaired.ok && firstCounterexample(key, minimize(repaired.machine)) === null;
}

export function gradeDfa(task: DfaTask, drawing: Automaton): Grade {
  const { key, complete, construction } = task;
  const checked = checkDfa(drawing, { alphabet: key.alphabet, complete });
  if (!checked.ok) return invalid(checked.defects);
  const answer = checked.machine;
  const minimal = minimize(answer);
  const words = findWrongWords(key, minimal);
  if (!words) return gradeRightLanguage(task, answer);

  const faults = construction ? inspectConstruction(construction, answer, task.setNames ?? false) : [];
  const found = findRepair(answer, key, complete);
  // Of equally small repairs, show the one that agrees with the student's own set names.
  const byNames = faults.flatMap(({ edit }) => edit ?? []);
  const edits = byNames.length === found.length && repairs(drawing, byNames, task) ? byNames : found;

  let credit = creditForLanguage(key, minimal, distanceOf(edits.length, key, answer));
  if (task.minimal && answer.size > key.size && credit.percent > 0) {
    const kept = keptWhenOversized(task, answer.size);
    const reason = `${credit.reason}; it has too many states and keeps ${kept}% of that`;
    credit = { percent: Math.floor((credit.percent * kept) / 100), reason };
  }
  return incorrect({
    summary: "Your DFA does not accept the right language.",
    ...words,
    ...explainCredit(credit),
    misconceptions: faults.map(({ misconception }) => misconception),
    repair: edits.map((edit) => describeRepair(drawing, edit)),
    mistakeKey: languageDigest(minimal),
  });
}
