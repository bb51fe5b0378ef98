/** From what an author drew to machines. Each function throws a `ProblemFault` that says what is wrong. */
import { APP_BUDGET } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import type { Dfa, Machine, Nfa } from "../automata/machine.ts";
import { type Checked, checkDfa, checkNfa } from "../diagram/check.ts";
import type { Diagram } from "../diagram/types.ts";
import { Construction, whySetsCannotBeWritten } from "../grading/construction.ts";
import { ProblemFault, withinBudget } from "./problem-fault.ts";
import type { GivenMachine } from "./types.ts";

const MOST_FAULTS = 8;

function sound<Kind>(diagram: Diagram, label: string, checked: Checked<Kind>): Kind {
  if (diagram.states.length === 0) throw new ProblemFault(`Draw ${label} first.`);
  if (checked.ok) return checked.machine;
  throw new ProblemFault(checked.defects.slice(0, MOST_FAULTS).map(({ message }) => `In ${label}: ${message}`));
}

/** `label` is as in the middle of a sentence: "the NFA". */
export function soundNfa(diagram: Diagram, label: string): Nfa {
  return sound(diagram, label, checkNfa(diagram));
}

export function soundDfa(diagram: Diagram, label: string): Dfa {
  return sound(diagram, label, checkDfa(diagram));
}

export function languageOf(machine: Machine): Dfa {
  return withinBudget(minimalDfa(machine, APP_BUDGET));
}

export function constructionOn(nfa: Nfa): Construction {
  const obstacle = whySetsCannotBeWritten(nfa);
  if (obstacle) throw new ProblemFault(`Students cannot write down sets of these states, because ${obstacle}.`);
  return new Construction(nfa);
}

/** Null for a draft, or an NFA whose sets cannot be written down. */
export function constructionIfAny(diagram: Diagram): Construction | null {
  const checked = checkNfa(diagram);
  return checked.ok && !whySetsCannotBeWritten(checked.machine) ? new Construction(checked.machine) : null;
}

export function shown(label: string, diagram: Diagram): GivenMachine {
  return { label, diagram: { ...diagram, fields: [] } };
}

export function languageWarnings(key: Dfa): string[] {
  if (key.size > 1) return [];
  return [
    key.accepting[0] ? "The language is universal: it holds every word." : "The language is empty: it holds no word.",
  ];
}
