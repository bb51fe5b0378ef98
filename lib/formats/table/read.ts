import { type Declaration, declaredMembers, readDeclaration } from "../declarations.ts";
import { readFileLabel } from "../doubtful-labels.ts";
import { Draft } from "../draft.ts";
import { readAlternative } from "../labels.ts";
import type { Triple } from "../loose-triples.ts";
import { contentLines } from "../recognise.ts";
import { assembleTriples } from "../triples.ts";
import { FormatError, type Reading } from "../types.ts";
import { notFinite, quote, quoteAll } from "../wording.ts";
import { delimitedGrid, firstTableOf, type Grid, spacedGrid, withoutHtmlTables } from "./grid.ts";
import { ACCEPTING_HEADING, findLayout, type Layout, labelOfHeading, START_HEADING } from "./header.ts";
import { readRowName, stripMarks } from "./marks.ts";
import { Rows } from "./rows.ts";

const YES = /^(?:y|yes|true|1|x|[✓✔✅*+→]|->|accept(?:ing)?|final|start)$/i;
const NO = /^(?:n|no|false|0|[-–—✗✘❌]|reject(?:ing)?|)$/i;
const REMARKS_HEADING = /^(?:remarks?|notes?|comments?|meaning|description)$/i;
const CLOSURE_HEADING = /^(?:(?:[εϵλΛe]|eps|epsilon|lambda)[- ]?)?(?:closure|close)(?: ?\(\w+\))?$/i;
const LIST_HEADINGS = [
  /^(?:from|source|(?:current |present |from )?state)$/i,
  /^(?:read|(?:input )?symbol|input|label|on)$/i,
  /^(?:to|target|destination|next|(?:next|new|to) states?)$/i,
];

export function readTable(text: string): Reading {
  const { first, isAlone } = firstTableOf(contentLines(withoutHtmlTables(text)));
  const declared = first.map(readDeclaration);
  // “start: q0” is a declaration. “start: q0,q1,q0” is a marked row, and then so are the lines that begin “final:”.
  const areRows = declared.some(
    (line) => line?.kind === "start" && declaredMembers(line.value).length > 1 && !line.value.startsWith("{"),
  );
  const declarations = areRows ? [] : declared.filter((line) => line !== undefined);
  const lines = first.filter((_, index) => areRows || !declared[index]);
  const reading = readLines(lines, declarations);
  return isAlone
    ? reading
    : { ...reading, warnings: ["Of several tables, the first was opened.", ...reading.warnings] };
}

function readLines(lines: readonly string[], declarations: readonly Declaration[]): Reading {
  try {
    return readGrid(delimitedGrid(lines), declarations);
  } catch (error) {
    const isDelimited = lines.filter((line) => /[|\t;,&]/.test(line.replace(/\w, ?\w/g, ""))).length === lines.length;
    const spaced = error instanceof FormatError && !isDelimited ? tryReadSpaced(lines, declarations) : undefined;
    if (!spaced) throw error;
    return spaced;
  }
}

/** Spaces cannot show which cell of a row is blank, so every row must be full. */
function tryReadSpaced(lines: readonly string[], declarations: readonly Declaration[]): Reading | undefined {
  const grid = spacedGrid(lines).map((cells) => {
    const nameAt = Math.max(
      0,
      cells.findIndex((cell) => stripMarks(cell).name !== ""),
    );
    return [cells.slice(0, nameAt + 1).join(" "), ...cells.slice(nameAt + 1)];
  });
  const width = grid.at(-1)?.length ?? 0;
  const headerAt = grid.findIndex(
    (cells) =>
      cells.length <= width &&
      cells.length >= width - 1 &&
      cells.slice(1).every((cell) => readAlternative(cell).length <= 1),
  );
  if (headerAt < 0 || grid.slice(headerAt + 1).some((cells) => cells.length !== width)) return undefined;
  try {
    return readGrid(
      [...grid.slice(0, headerAt).map((cells) => [cells.join(" ")]), ...grid.slice(headerAt)],
      declarations,
    );
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function readGrid(grid: Grid, declarations: readonly Declaration[]): Reading {
  const draft = new Draft();
  const triples = listedTriples(grid);
  if (triples) {
    const marks: Declaration[] = [];
    const unmarked = triples.map(([from, label, to]): Triple => [takeMarks(from, marks), label, takeMarks(to, marks)]);
    return assembleTriples(unmarked, [...declarations, ...marks], draft);
  }

  const layout = findLayout(grid);
  for (const cells of layout.above) {
    if (cells.filter(Boolean).length > 2) draft.warn("A row above the table is ignored", cells.join(" "));
  }
  const rows = new Rows(draft);
  const named = addRows(layout, rows, draft);
  layout.headings.forEach((heading, column) => {
    const cells = named.map(({ id, cells }) => ({ id, cell: cells[column] ?? "" }));
    if (START_HEADING.test(heading)) readFlags(heading, cells, draft.starts);
    else if (ACCEPTING_HEADING.test(heading)) readFlags(heading, cells, draft.accepting);
    else if (REMARKS_HEADING.test(heading)) draft.warn("A column of remarks is ignored", heading);
    else if (CLOSURE_HEADING.test(heading)) draft.warn("A column of closures is ignored", heading);
    else {
      const reads = readHeading(heading, layout.headings, draft);
      for (const { id, cell } of cells) for (const to of rows.resolve(cell)) draft.addArrows(id, reads, to);
    }
  });
  applyDeclarations(declarations, rows, draft);
  checkReferences(layout, rows, draft);

  if (draft.starts.size === 0) {
    draft.starts.add(named[0].id);
    draft.warn("No row is marked with →, so the first is taken as the start", named[0].id);
  }
  if (draft.accepting.size === 0) draft.warn("No row is marked with * as accepting, so no word is accepted.");
  return draft.finish();
}

/** A table with one arrow a row, under headings such as From, Symbol and To, in any order. */
function listedTriples(grid: Grid): Triple[] | undefined {
  for (const [index, cells] of grid.slice(0, 5).entries()) {
    const [from, label, to] = LIST_HEADINGS.map((heading) => cells.findIndex((cell) => heading.test(cell)));
    if (Math.min(from, label, to) < 0) continue;
    const extra = cells.filter((cell, column) => cell !== "" && ![from, label, to].includes(column));
    if (extra.length > 0)
      throw new FormatError(`A list of arrows has three columns, but this also has ${quoteAll(extra)}.`);
    return grid.slice(index + 1).map((row): Triple => {
      if (row[from] && row[to] && row.filter(Boolean).length <= 3) return [row[from], row[label] ?? "", row[to]];
      throw new FormatError(`The row ${quote(row.join(" "))} is not a state, a symbol and a state.`);
    });
  }
  return undefined;
}

function takeMarks(cell: string, marks: Declaration[]): string {
  const { name, start, accepting } = readRowName(cell);
  if (name === "") return cell;
  if (start) marks.push({ kind: "start", value: name });
  if (accepting) marks.push({ kind: "accepting", value: name });
  return name;
}

function addRows({ headings, body }: Layout, rows: Rows, draft: Draft): { id: string; cells: string[] }[] {
  const named = body.flatMap(([head, ...cells]) => {
    const { name, start, accepting } = readRowName(head);
    if (!cells.some(Boolean) && /^[^"{(\s]+\s+\S|^=/.test(name)) {
      draft.warn("A line that is not a row of the table is ignored", head);
      return [];
    }
    if (name === "") throw new FormatError(`The row ${quote(cells.join(" "))} has no state in its first cell.`);
    if (name.startsWith("?")) {
      throw new FormatError(
        `The row ${quote(head)} seems to have lost its → in saving. Save the file as UTF-8, or write ->.`,
      );
    }
    if (cells.slice(headings.length).some(Boolean)) {
      throw new FormatError(
        `The row ${quote(name)} has more cells than the table has symbols. Write several states as {q1, q2}.`,
      );
    }
    if (cells.length < headings.length)
      draft.warn("A row is short of cells, so the last ones are taken as empty", name);
    if (/(?:^|[\s→>])\*[^*]+\*$/.test(head))
      draft.warn("A name between stars is taken as accepting, not as italics", head);
    const id = rows.add(name);
    if (start) draft.starts.add(id);
    if (accepting) draft.accepting.add(id);
    return [{ id, cells }];
  });
  if (named.length === 0) throw new FormatError("The table has no rows under its symbols.");
  return named;
}

function readFlags(heading: string, cells: readonly { id: string; cell: string }[], marked: Set<string>): void {
  for (const { id, cell } of cells) {
    if (YES.test(cell)) marked.add(id);
    else if (!NO.test(cell)) throw new FormatError(`Under ${quote(heading)}, ${quote(cell)} is neither yes nor no.`);
  }
}

function readHeading(heading: string, headings: readonly string[], draft: Draft): string[] {
  if (heading === "") throw new FormatError("A column of the table has no symbol above it.");
  if (/^out(?:put)?$/i.test(heading)) throw new FormatError(notFinite("the table of a Moore or Mealy machine"));
  if (headings.indexOf(heading) !== headings.lastIndexOf(heading)) {
    throw new FormatError(`The table has two columns for ${quote(heading)}.`);
  }
  if (/^e$/i.test(heading) && !headings.some((other) => /^[df]$/i.test(other))) {
    draft.warn("A column is read as a letter, not as ε", heading);
  }
  const reads = readFileLabel(labelOfHeading(heading), draft);
  for (const read of reads) for (const symbol of read) draft.alphabet.add(symbol);
  return reads;
}

function applyDeclarations(declarations: readonly Declaration[], rows: Rows, draft: Draft): void {
  for (const { kind, value } of declarations) {
    if (kind === "start") for (const id of rows.resolve(value)) draft.starts.add(id);
    if (kind === "accepting") for (const id of rows.resolve(value)) draft.accepting.add(id);
    if (kind !== "alphabet") continue;
    for (const member of declaredMembers(value))
      for (const symbol of readAlternative(member)) draft.alphabet.add(symbol);
  }
}

function checkReferences({ corner }: Layout, rows: Rows, draft: Draft): void {
  if (rows.unknown.has(corner))
    throw new FormatError(`The table has no row of symbols above its first state, ${quote(corner)}.`);
  if ([...rows.unknown].some((name) => /^\w+\s*\/\s*\w+$/.test(name)))
    throw new FormatError(notFinite("the table of a Mealy machine"));
  // Any spreadsheet has a header and rows. It is a machine only if its cells name its rows, or a row is marked.
  if (draft.starts.size === 0 && (rows.unknown.size * 2 >= draft.states.size || !rows.isReferredTo)) {
    throw new FormatError("The cells of this table do not name its rows, so it is not a transition table.");
  }
  for (const name of rows.unknown)
    draft.warn("A state has no row, so it is added as rejecting, with no arrows out", name);
  for (const cell of rows.ambiguous)
    draft.warn("A cell is read as the one row of that name, not as a list of states", cell);
}
