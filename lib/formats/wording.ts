import type { Defect } from "../diagram/types.ts";

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 8;

/** Someone's text inside a message: on one line, and cut short if it is long. */
export function quote(text: string): string {
  const shown = [...text.slice(0, 2 * LONGEST_QUOTE + 1).replace(/\p{Cc}+/gu, " ")];
  return `“${shown.slice(0, LONGEST_QUOTE).join("")}${shown.length > LONGEST_QUOTE ? "…" : ""}”`;
}

export function quoteAll(texts: Iterable<string>): string {
  const all = [...texts];
  const shown = all.slice(0, LONGEST_LIST).map(quote).join(", ");
  return all.length > LONGEST_LIST ? `${shown} and ${all.length - LONGEST_LIST} more` : shown;
}

export function notFinite(what: string): string {
  return `This file holds ${what}. Powerset opens finite automata, regular expressions and regular grammars.`;
}

export const KNOWN_FORMATS =
  "Powerset reads JFLAP, its own JSON, Automatarium, automata-lib, DOT, Mermaid, transition tables, lists of triples, grammars, and expressions (start one with “re:”).";

export const NOT_RECOGNISED = `The format is not recognised. ${KNOWN_FORMATS}`;

export function cannotRun(defects: readonly Defect[]): string {
  return `This machine cannot run. ${defects.map(({ message }) => message).join(" ")}`;
}
