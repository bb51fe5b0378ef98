/** Grading one DFA file after another against one key, for the command line. It loads nothing but the engine. */
import { budgetOf } from "../automata/budget.ts";
import { minimalDfa, minimize } from "../automata/hopcroft.ts";
import { checkDfa, checkNfa } from "../diagram/check.ts";
import type { Automaton, Defect } from "../diagram/types.ts";
import { firstCounterexample } from "./counterexamples.ts";
import { creditForLanguage, distanceOf } from "./credit.ts";
import type { Counterexample, Repair, Verdict } from "./grade.ts";
import { findRepair } from "./repair.ts";

export interface MachineGrade {
  readonly verdict: Verdict;
  readonly score: number;
  readonly counterexample: Counterexample | null;
  readonly defects: readonly Defect[];
  /** One edit that makes the answer correct. */
  readonly repair: Repair | null;
}

export type MachineGrader =
  | {
      readonly ok: true;
      /** Names the limit when the key is over budget. Every sound answer is then `too-large`. */
      readonly overBudget: string | null;
      readonly grade: (answer: Automaton) => MachineGrade;
    }
  | { readonly ok: false; readonly defects: readonly Defect[] };

const NO_FEEDBACK = { score: 0, counterexample: null, defects: [], repair: null };

/** An answer is judged by what its arrows read, whatever alphabet it declares. */
export function machineGrader(key: Automaton, options: { complete: boolean; maxStates: number }): MachineGrader {
  const { complete } = options;
  const checkedKey = checkNfa(key);
  if (!checkedKey.ok) return checkedKey;
  const { alphabet } = checkedKey.machine;
  const minimalKey = minimalDfa(checkedKey.machine, budgetOf(options.maxStates));

  const grade = (answer: Automaton): MachineGrade => {
    const checked = checkDfa(answer, { alphabet, complete });
    if (!checked.ok) return { verdict: "invalid", ...NO_FEEDBACK, defects: checked.defects };
    if (!minimalKey.ok) return { verdict: "too-large", ...NO_FEEDBACK };
    const minimal = minimize(checked.machine);
    const counterexample = firstCounterexample(minimalKey.value, minimal);
    if (!counterexample) return { verdict: "correct", ...NO_FEEDBACK, score: 1 };
    const edits = findRepair(checked.machine, minimalKey.value, complete);
    const distance = distanceOf(edits.length, minimalKey.value, checked.machine);
    const score = creditForLanguage(minimalKey.value, minimal, distance).percent / 100;
    return { verdict: "incorrect", score, counterexample, defects: [], repair: edits.length === 1 ? edits[0] : null };
  };
  return { ok: true, overBudget: minimalKey.ok ? null : minimalKey.message, grade };
}
