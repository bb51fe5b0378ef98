/** The outcome alone, for when the working is too long to show. */
import { APP_BUDGET } from "../automata/budget.ts";
import { compareMachines } from "../automata/equivalence.ts";
import { toNfa } from "../automata/machine.ts";
import { toAutomaton } from "../automata/names.ts";
import { accepts } from "../automata/run.ts";
import { nfaOf } from "../diagram/check.ts";
import { printGrammar } from "../grammar/print.ts";
import { showWord } from "../notation.ts";
import { printRegex } from "../regex/print.ts";
import { type Inputs, must } from "./inputs.ts";
import type { Finding, Panel, Telling } from "./lesson.ts";
import { EQUAL, verdictOn } from "./lessons/comparing.ts";
import { isSmall, list, still } from "./panels.ts";
import { shortcutOf } from "./shortcuts.ts";

function findingOf(inputs: Inputs): Finding | null {
  const { job, notation } = inputs;
  switch (job.construction) {
    case "run":
      return {
        summary: `${showWord(job.word, notation)} is ${accepts(nfaOf(inputs.machine()), job.word) ? "accepted" : "rejected"}.`,
      };
    case "compare": {
      const [left, right] = inputs.both().map(nfaOf);
      const difference = must(compareMachines(left, right, APP_BUDGET));
      return { summary: difference ? verdictOn(difference, notation) : EQUAL };
    }
    case "elimination": {
      const text = printRegex(inputs.regex(), notation);
      return { summary: text, source: { type: "expression", text } };
    }
    case "machine-to-grammar":
      return {
        summary: "A Type 3 grammar.",
        source: { type: "grammar", text: printGrammar(inputs.grammar(), notation) },
      };
    default: {
      const made = shortcutOf(job, (source) => inputs.machine(source));
      return made && { machine: toAutomaton(must(made)) };
    }
  }
}

function panelOf(finding: Finding): Panel {
  if (!("machine" in finding))
    return list(
      "Result",
      (finding.source && "text" in finding.source ? finding.source.text : finding.summary).split("\n"),
    );
  const { machine } = finding;
  if (isSmall(machine)) return still("Result", machine)();
  const { states: _, ...nfa } = toNfa(nfaOf(machine));
  return { kind: "table", title: "Result", nfa, names: machine.states.map(({ name }) => name) };
}

export function tellPlainly(inputs: Inputs): Telling | null {
  const finding = findingOf(inputs);
  if (!finding) return null;
  return {
    notes: ["The working is too long to show step by step, so here is the result alone."],
    opening: { main: [panelOf(finding)], aside: [] },
    slides: [],
    finding,
  };
}
