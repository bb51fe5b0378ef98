import type { ExerciseKind, Given } from "../exercises/index.ts";
import { OPERATIONS } from "../exercises/kinds/operation.ts";
import type { Notation } from "../notation.ts";
import type { ConstructionId } from "./catalogue.ts";
import { jobOf, machineSource, NO_SOURCE, type Source } from "./job.ts";
import { linkTo } from "./link.ts";

function operationOf({ prompt }: Given): ConstructionId | null {
  const names = Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[];
  const name = names.find((candidate) => prompt.includes(OPERATIONS[candidate].words));
  return name === "intersection" ? "product" : (name ?? null);
}

/** Null where the answer comes from a hidden key, and not from a construction on what is given. */
const SOLVED_BY: Record<ExerciseKind, (given: Given) => ConstructionId | null> = {
  "nfa-to-dfa": ({ form }) => (form.type === "drawing" && form.minimal ? "table-filling" : "subset"),
  "subset-table": () => "subset",
  "closure-and-move": () => "closure",
  minimize: () => "table-filling",
  "distinguishability-table": () => "table-filling",
  "expression-to-nfa": () => "thompson",
  "machine-to-expression": () => "elimination",
  "machine-to-grammar": () => "machine-to-grammar",
  "chomsky-type": () => "grammar-type",
  operation: operationOf,
  "described-language": () => null,
  "grammar-to-type-3": () => null,
};

function sourcesOf({ machines, expression, grammar }: Given): Source[] {
  if (expression !== undefined) return [{ type: "expression", text: expression }];
  if (grammar !== undefined) return [{ type: "grammar", text: grammar }];
  return (machines ?? []).map(({ diagram }) => machineSource(diagram));
}

/** The link to a problem's worked solution, or null where no construction fits. */
export function solutionLink(given: Given, notation: Notation): string | null {
  const construction = SOLVED_BY[given.kind](given);
  const [first, second = NO_SOURCE] = sourcesOf(given);
  return construction && first ? linkTo({ job: jobOf(construction, first, { second }), step: 0, notation }) : null;
}
