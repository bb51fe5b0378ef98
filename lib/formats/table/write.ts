import Papa from "papaparse";
import { compareWords } from "../../automata/symbols.ts";
import type { Automaton } from "../../diagram/types.ts";
import { enquote, joinLabel } from "../labels.ts";
import { setKey } from "../name-lists.ts";
import { FormatError, type Writing } from "../types.ts";
import { quoteAll } from "../wording.ts";
import { handlesOf } from "../writing.ts";
import { stripMarks } from "./marks.ts";

/** Signs that Markdown, or the guess at a table's delimiter, would act on even between quotes. */
const UNSAFE = /[|│<&;]/g;
const PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_']*$/u;
const SET_NAME = /^(?:∅|\{[\p{L}\p{N}_', ]*\})$/u;

interface Table {
  readonly rows: string[][];
  readonly warnings: string[];
}

export function writeMarkdownTable(automaton: Automaton): Writing {
  const { rows, warnings } = tableOf(automaton, "-");
  return { text: markdownOf(rows), warnings };
}

export function writeCsvTable(automaton: Automaton): Writing {
  const { rows, warnings } = tableOf(automaton, "");
  return { text: `${Papa.unparse(rows, { newline: "\n" })}\n`, warnings };
}

/** Lines up rows of cells, the first of which is the header. */
export function markdownOf(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => rows.reduce((widest, cells) => Math.max(widest, cells[column].length), 3));
  const lineOf = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |\n`;
  return [rows[0], widths.map((width) => "-".repeat(width)), ...rows.slice(1)].map(lineOf).join("");
}

function tableOf(automaton: Automaton, nothing: string): Table {
  const { states, transitions, start } = automaton;
  if (states.length === 0) throw new FormatError("A table needs at least one state.");
  const nameOf = handlesOf(automaton, ({ name }, index) => name.normalize("NFC") || `q${index}`);
  const reads = [...new Set([...automaton.alphabet, ...transitions.map(({ read }) => read)])];
  const columns = reads.filter(Boolean).sort(compareWords);
  if (reads.includes("") || columns.length === 0) columns.push("");

  const targets = new Map<string, Set<string>>();
  for (const { from, read, to } of transitions) {
    const cell = JSON.stringify([nameOf(from), read]);
    targets.set(cell, (targets.get(cell) ?? new Set<string>()).add(nameOf(to)));
  }
  const names = states.map(({ id }) => nameOf(id));
  const spell = spellerOf(
    names,
    [...targets.values()].some(({ size }) => size > 1),
  );
  const accepting = new Set(automaton.accepting);
  const body = states.map(({ id }, index) => [
    `${id === start ? "→ " : ""}${accepting.has(id) ? "* " : ""}${spell(names[index])}`,
    ...columns.map((read) => {
      const members = [...(targets.get(JSON.stringify([names[index], read])) ?? [])].map(spell);
      return members.length > 1 ? `{${members.join(", ")}}` : (members[0] ?? nothing);
    }),
  ]);

  const renamed = states
    .filter(({ name }, index) => name.normalize("NFC") !== names[index])
    .map(({ id }) => nameOf(id));
  return {
    rows: [["state", ...columns.map(headingOf)], ...body],
    warnings: [
      ...(renamed.length > 0 ? [`Rows need distinct names, so some states are renamed: ${quoteAll(renamed)}.`] : []),
      ...(start === null
        ? ["There is no start state. When the table is read, its first row will be taken as the start."]
        : []),
    ],
  };
}

/** Words and signs are quoted, so that none is taken for a kind of column, for markup or for a spreadsheet formula. */
function headingOf(read: string): string {
  return read === "" || /^[\p{L}\p{N}]$/u.test(read) ? joinLabel([read]) : enquote(read, UNSAFE);
}

/** Sets go unquoted only where no cell could be taken for another set, or for a list of states. */
function spellerOf(names: readonly string[], hasLists: boolean): (name: string) => string {
  const sets = names.filter((name) => SET_NAME.test(name));
  const setsAreClear = !hasLists && new Set(sets.map(setKey)).size === sets.length;
  const isWord = (name: string): boolean =>
    PLAIN_NAME.test(name) && stripMarks(name).name === name && setKey(name) !== "[]";
  const spellings = new Map(
    names.map((name) => [name, isWord(name) || (setsAreClear && SET_NAME.test(name)) ? name : enquote(name, UNSAFE)]),
  );
  return (name) => spellings.get(name) ?? name;
}
