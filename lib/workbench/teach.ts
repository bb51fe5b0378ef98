/** From a job to its lesson. This is the slow part, and runs in a worker. */
import { APP_BUDGET } from "../automata/budget.ts";
import { checkDfa } from "../diagram/check.ts";
import { place } from "../diagram/layout.ts";
import { diagramSchema } from "../diagram/schema.ts";
import type { Automaton, Diagram } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import type { Notation } from "../notation.ts";
import { concatenationSteps, reversalSteps, starSteps, unionSteps } from "../steps/operations.ts";
import { completionSteps, trimmingSteps, wordLabelSteps } from "../steps/tidying.ts";
import { CONSTRUCTIONS, type ConstructionId, inNotation } from "./catalogue.ts";
import { InputFault, Inputs, TooLarge } from "./inputs.ts";
import { chainLength, type Job, LONGEST_CHAIN, machineSource, type Source } from "./job.ts";
import type { Finding, Lesson, Taught, Telling } from "./lesson.ts";
import { tellComplement, tellEpsilonRemoval, tellInPlace, tellProduct } from "./lessons/building.ts";
import { tellComparison } from "./lessons/comparing.ts";
import { tellElimination, tellThompson } from "./lessons/expressions.ts";
import { tellGrammarToMachine, tellGrammarType, tellMachineToGrammar } from "./lessons/grammars.ts";
import { tellHopcroft, tellTableFilling } from "./lessons/minimizing.ts";
import { tellClosure, tellRun } from "./lessons/running.ts";
import { tellBrzozowski, tellSubset } from "./lessons/subsets.ts";
import { tellPlainly } from "./plain-findings.ts";
import { problemOf } from "./problem.ts";

const MOST_STEPS = 2_500;

const TELLERS: Record<ConstructionId, (inputs: Inputs) => Telling> = {
  run: tellRun,
  closure: tellClosure,
  "word-labels": (inputs) => tellInPlace(inputs, wordLabelSteps(inputs.machine(), APP_BUDGET)),
  "epsilon-removal": tellEpsilonRemoval,
  completion: (inputs) => tellInPlace(inputs, completionSteps(inputs.machine(), APP_BUDGET, inputs.notation)),
  trimming: (inputs) => tellInPlace(inputs, trimmingSteps(inputs.machine(), APP_BUDGET)),
  subset: tellSubset,
  "table-filling": tellTableFilling,
  hopcroft: tellHopcroft,
  brzozowski: tellBrzozowski,
  thompson: tellThompson,
  elimination: tellElimination,
  union: (inputs) => tellInPlace(inputs, unionSteps(...inputs.both(), APP_BUDGET, inputs.notation)),
  concatenation: (inputs) => tellInPlace(inputs, concatenationSteps(...inputs.both(), APP_BUDGET, inputs.notation)),
  star: (inputs) => tellInPlace(inputs, starSteps(inputs.machine(), APP_BUDGET, inputs.notation)),
  product: tellProduct,
  complement: tellComplement,
  reversal: (inputs) => tellInPlace(inputs, reversalSteps(inputs.machine(), APP_BUDGET, inputs.notation)),
  "grammar-type": tellGrammarType,
  "grammar-to-machine": tellGrammarToMachine,
  "machine-to-grammar": tellMachineToGrammar,
  compare: tellComparison,
};

function tell(inputs: Inputs): Telling {
  try {
    const telling = TELLERS[inputs.job.construction](inputs);
    return telling.slides.length <= MOST_STEPS ? telling : (tellPlainly(inputs) ?? telling);
  } catch (error) {
    const plain = error instanceof TooLarge ? tellPlainly(inputs) : null;
    if (!plain) throw error;
    return plain;
  }
}

/** Null if it is past the limits of a diagram. */
function asDiagram(automaton: Automaton): Diagram | null {
  if (automaton.states.length > LIMITS.states || automaton.transitions.length > LIMITS.transitions) return null;
  return diagramSchema.safeParse(place(automaton)).data ?? null;
}

function inputDiagram(inputs: Inputs, source: Source): Diagram | null {
  try {
    return asDiagram(inputs.machine(source));
  } catch (error) {
    if (error instanceof InputFault) return null;
    throw error;
  }
}

function conclude(job: Job, finding: Finding, given: Diagram | null): Pick<Lesson, "summary" | "onward" | "diagram"> {
  if (!("machine" in finding)) return { summary: finding.summary, onward: finding.source ?? job.first, diagram: given };
  const { machine } = finding;
  const diagram = asDiagram(machine);
  const size = machine.states.length;
  const recipe: Source | null = chainLength(job) < LONGEST_CHAIN ? { type: "result", job } : null;
  return {
    summary: `${checkDfa(machine).ok ? "A DFA" : "An NFA"} of ${size.toLocaleString("en-US")} ${size === 1 ? "state" : "states"}.`,
    onward: diagram ? machineSource(diagram) : recipe,
    diagram,
  };
}

export function teach(job: Job, notation: Notation): Taught {
  const inputs = new Inputs(job, notation);
  const { idea, takesTwo } = CONSTRUCTIONS[job.construction];
  try {
    const { notes, opening, slides, finding, choices } = tell(inputs);
    const told = {
      notes: [...inputs.notes, ...notes],
      slides: [{ ...opening, reason: inNotation(idea, notation) }, ...slides],
      choices,
    };
    const given = inputDiagram(inputs, job.first);
    const problem = problemOf(job, given, takesTwo ? inputDiagram(inputs, job.second) : null);
    return { ok: true, lesson: { ...told, ...conclude(job, finding, given), problem } };
  } catch (error) {
    if (error instanceof InputFault) return { ok: false, fault: error.fault };
    throw error;
  }
}
