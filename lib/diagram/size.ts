import { LIMITS } from "../limits.ts";
import type { Diagram } from "./types.ts";

/** Room for the batch that replaces one largest diagram by another. */
export const BATCH_LIMITS = { edits: 50_000, bytes: 8 * 1024 * 1024 } as const;

export function tooMany(limit: number, what: string): string {
  return `A diagram can have at most ${limit.toLocaleString("en-US")} ${what}.`;
}

export function partCount({ states, transitions, bends, fields }: Diagram): number {
  return states.length + transitions.length + bends.length + fields.length;
}

function textLength({ states, transitions, bends, notes, fields }: Diagram): number {
  let length = 0;
  for (const { id, name } of states) length += id.length + name.length;
  for (const { from, read, to } of transitions) length += from.length + read.length + to.length;
  for (const { from, to } of bends) length += from.length + to.length;
  for (const { id, text } of notes) length += id.length + text.length;
  for (const { key, text } of fields) length += key.length + text.length;
  return length;
}

const MEASURES: readonly [limit: number, what: string, measure: (diagram: Diagram) => number][] = [
  [LIMITS.states, "states", (diagram) => diagram.states.length],
  [LIMITS.transitions, "transitions", (diagram) => diagram.transitions.length],
  [LIMITS.symbols, "symbols", (diagram) => diagram.alphabet.length],
  [LIMITS.notes, "notes", (diagram) => diagram.notes.length],
  [LIMITS.fields, "typed answers", (diagram) => diagram.fields.length],
  [LIMITS.diagramTextLength, "characters of text in all", textLength],
];

/**
 * A sentence naming the limit that the diagram is over, or null. Given the diagram `before` an edit, only growth
 * counts, so that one which is somehow over a limit can still be trimmed.
 */
export function exceededLimit(diagram: Diagram, before?: Diagram): string | null {
  for (const [limit, what, measure] of MEASURES) {
    const size = measure(diagram);
    if (size > limit && (!before || size > measure(before))) return tooMany(limit, what);
  }
  return null;
}
