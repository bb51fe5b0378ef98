/** Where each typed part of an answer is kept in its diagram. No key depends on the order of the given states. */
import { type Automaton, type Diagram, EMPTY_DIAGRAM, type Field, type State } from "../diagram/types.ts";
import { digest } from "../grading/digest.ts";
import { compareNames } from "../grading/set-names.ts";

/** The one field of an expression, a grammar or a choice. */
export const ANSWER_FIELD = "answer";
export const TICK = "x";

export const TABLE_LIMITS = { rows: 64, symbols: 8, states: 30, questions: 30, cellLength: 1_000 } as const;

export type FieldReader = (key: string) => string;

export function fieldReader({ fields }: Diagram): FieldReader {
  const texts = new Map(fields.map(({ key, text }) => [key, text]));
  return (key) => texts.get(key) ?? "";
}

export function typedAnswer(fields: readonly Field[]): Diagram {
  return { ...EMPTY_DIAGRAM, fields: fields.filter(({ text }) => text !== "") };
}

export interface TableRow {
  readonly number: number;
  readonly set: string;
  /** One for each symbol. */
  readonly moves: readonly string[];
  readonly accepting: string;
}

/** The keys of a subset table's row. Rows are numbered from 1. */
export function tableRow(number: number, alphabet: readonly string[]): TableRow {
  const moves = alphabet.map((symbol) => `row ${number} on ${symbol}`);
  return { number, set: `row ${number}`, moves, accepting: `row ${number} accepts` };
}

export function filledRows(field: FieldReader, alphabet: readonly string[]): TableRow[] {
  return Array.from({ length: TABLE_LIMITS.rows }, (_, at) => tableRow(at + 1, alphabet)).filter((row) =>
    [row.set, row.accepting, ...row.moves].some((key) => field(key).trim() !== ""),
  );
}

export function pairField(one: State, other: State): string {
  return `pair ${digest(...[one.id, other.id].sort())}`;
}

export function statesByName({ states }: Automaton): State[] {
  return states.toSorted((a, b) => compareNames(a.name, b.name));
}
