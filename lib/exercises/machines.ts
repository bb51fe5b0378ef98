/** From what an author drew or typed to machines. Each function throws a `ProblemFault` that says what is wrong. */
import { APP_BUDGET } from "../automata/budget.ts";
import { minimalDfa } from "../automata/hopcroft.ts";
import type { Dfa, Machine, Nfa } from "../automata/machine.ts";
import { type Checked, checkDfa, checkNfa } from "../diagram/check.ts";
import type { Diagram } from "../diagram/types.ts";
import { Construction, whySetsCannotBeWritten } from "../grading/construction.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { parseGrammar } from "../grammar/parse.ts";
import { parseRegex } from "../regex/parse.ts";
import { regexToNfa } from "../regex/thompson.ts";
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

export function soundExpression(text: string, label: string): Nfa {
  if (text.trim() === "") throw new ProblemFault(`Write ${label} first.`);
  const parsed = parseRegex(text);
  if (!parsed.ok) throw new ProblemFault(`In ${label}: ${parsed.error.message}`);
  return regexToNfa(parsed.regex);
}

export function soundGrammar(text: string, label: string): Grammar {
  if (text.trim() === "") throw new ProblemFault(`Write ${label} first.`);
  const parsed = parseGrammar(text);
  if (!parsed.ok) throw new ProblemFault(`In ${label}: ${parsed.error.message}`);
  return parsed.grammar;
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
