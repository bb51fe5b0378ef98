import type { Given } from "@/lib/exercises/index.ts";
import type { Notation } from "@/lib/notation.ts";

/** The grader's sentences are stored in the default notation. Only its own phrases are changed, never a bare symbol. */
export function inNotation(sentence: string, { epsilon, deadState }: Notation): string {
  return sentence.replace(/ε(?=-(?:closure|arrow))/gu, epsilon).replaceAll("dead state", `${deadState} state`);
}

/** What an answer must also meet, in a few words each. */
export function rulesOf({ form }: Given): string[] {
  if (form.type !== "drawing") return [];
  return [
    form.machine === "dfa" && (form.complete ? "Must be complete" : "The dead state may be left out"),
    form.minimal && "Must be minimal",
    form.maxStates !== null && `At most ${form.maxStates} ${form.maxStates === 1 ? "state" : "states"}`,
    form.setNames && "Name each state as its set",
    form.machine === "nfa" && !form.wordLabels && "One symbol an arrow, or an ε-arrow",
  ].filter((rule) => rule !== false);
}
