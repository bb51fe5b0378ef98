import { checkDfa } from "../diagram/check.ts";
import type { Diagram } from "../diagram/types.ts";
import { blankProblem, nfaToDfaProblem, type ProblemSpec } from "../exercises/index.ts";
import { NO_OPTIONS } from "../exercises/spec-parts.ts";
import type { Job } from "./job.ts";

/** The exercise that asks a student to do this construction on this input; failing that, one on the same machine. */
export function problemOf(job: Job, machine: Diagram | null, secondMachine: Diagram | null): ProblemSpec | null {
  const { construction, first } = job;
  if (construction === "thompson" && first.type === "expression")
    return { ...blankProblem("expression-to-nfa"), expression: first.text };
  if (construction === "grammar-type" && first.type === "grammar")
    return { ...blankProblem("chomsky-type"), grammar: first.text };
  if (!machine) return null;
  switch (construction) {
    case "closure":
      return { ...blankProblem("closure-and-move"), machine };
    case "table-filling":
    case "hopcroft":
    case "brzozowski": {
      if (!checkDfa(machine).ok) return { ...nfaToDfaProblem(machine), options: { ...NO_OPTIONS, minimal: true } };
      const hasTable = construction === "table-filling" && checkDfa(machine, { complete: true }).ok;
      return { ...blankProblem(hasTable ? "distinguishability-table" : "minimize"), machine };
    }
    case "elimination":
    case "compare":
      return { ...blankProblem("machine-to-expression"), machine };
    case "machine-to-grammar":
      return { ...blankProblem("machine-to-grammar"), machine };
    case "star":
    case "complement":
    case "reversal":
      return { ...blankProblem("operation"), operation: construction, machine };
    case "union":
    case "concatenation":
    case "product": {
      const operation = construction === "product" ? job.rule : construction;
      if (!secondMachine || operation === "difference" || operation === "symmetric-difference") return null;
      return { ...blankProblem("operation"), operation, machine, secondMachine };
    }
    default:
      return nfaToDfaProblem(machine);
  }
}
