import { hasWords, isRemark, SEPARATORS, splitCells } from "./cells.ts";
import { type Column, type Columns, findColumns, identifiesPeople } from "./columns.ts";
import { isEmail, isIdentified, type RosterEntry, type RowNote } from "./entry.ts";
import { nameFromParts, nameKey, readName } from "./names.ts";

/** Reads a roster that has a header row: an LMS's export, or a spreadsheet of one's own. */

const ROWS_ABOVE_HEADER = 30;
const STAFF_ROLE = /teacher|instructor|assistant|designer|observer|manager|grader|professor|^ta\b/i;

export interface Header {
  separator: string;
  index: number;
  cells: string[];
  columns: Columns;
}

type CellOf = (column: Column) => string;

/** The row and the separator that give the most known headings. */
export function findHeader(text: string): Header | null {
  let best: Header | null = null;
  for (const separator of SEPARATORS) {
    for (const [index, cells] of splitCells(text, separator, ROWS_ABOVE_HEADER).rows.entries()) {
      const columns = findColumns(cells);
      const isHeader = identifiesPeople(columns) && !cells.some(isEmail);
      if (isHeader && columns.size > (best?.columns.size ?? 0)) best = { separator, index, cells, columns };
    }
  }
  return best;
}

/** A column of addresses is known by its values, whatever its heading. */
function withEmailColumn({ cells, columns }: Header, body: string[][]): Columns {
  if (columns.has("email")) return columns;
  const taken = new Set(columns.values());
  const filled = body.filter((row) => row.some(Boolean));
  const found = cells.findIndex(
    (_, at) => !taken.has(at) && 2 * filled.filter((row) => isEmail(row[at] ?? "")).length > filled.length,
  );
  return found < 0 ? columns : new Map([...columns, ["email", found]]);
}

/** A row that is longer than the header usually has "Last, First" without quotation marks. Null if it cannot be told. */
function fitted(cells: string[], width: number, columns: Columns): string[] | null {
  const isTooLong = (row: string[]): boolean => row.slice(width).some(Boolean);
  const hasEmailInPlace = (row: string[]): boolean => isEmail(row[columns.get("email") ?? -1] ?? "");
  if (!isTooLong(cells)) return cells;
  const name = columns.get("name");
  if (name !== undefined && /^[^\d@]+$/.test(cells[name + 1])) {
    const joined = cells.toSpliced(name, 2, `${cells[name]}, ${cells[name + 1]}`);
    if (!isTooLong(joined) && (hasEmailInPlace(joined) || !columns.has("email"))) return joined;
  }
  return hasEmailInPlace(cells) ? cells : null;
}

function whyNoStudent(entry: RosterEntry, values: string[], role: string, isCanvas: boolean): string | null {
  const filled = values.filter(Boolean);
  const isSurelyPerson = entry.email || entry.username || (entry.name && isIdentified(entry) && filled.length > 2);
  if (!isSurelyPerson && isRemark(filled[0])) return `“${filled[0]}” is not a student, so it is left out.`;
  if (isCanvas && !isIdentified(entry)) return `“${entry.name}” has no Canvas ID, so it is left out.`;
  if (isCanvas && nameKey(entry.name) === "student test" && (entry.sortName || !entry.studentId))
    return "Canvas's test student is left out.";
  if (entry.username?.endsWith("_previewuser")) return "Blackboard's preview user is left out.";
  const isStaff = STAFF_ROLE.test(role) && !/student\b(?! assistant)/i.test(role);
  return isStaff ? `Left out, because the role is “${role}”. Staff join by invitation.` : null;
}

function entryOf(cell: CellOf, row: number): RosterEntry {
  const hasBothParts = cell("first") && cell("last");
  // A spreadsheet that takes an id for a number may give it decimals.
  const id = (column: Column): string | null => cell(column).replace(/^(\d+)[.,]0{1,2}$/, "$1") || null;
  return {
    row,
    ...(cell("name") && !hasBothParts ? readName(cell("name")) : nameFromParts(cell("first"), cell("last"))),
    email: cell("email") || null,
    username: cell("username") || null,
    studentId: id("studentId"),
    lmsId: id("lmsId"),
    section: cell("section") || null,
    group: cell("group") || null,
  };
}

/** Moodle lists all of a student's groups, labs and teams alike. The smallest is the one that works together. */
function chooseGroups(listed: Map<RosterEntry, string>, notes: RowNote[]): void {
  const split = (groups: string): string[] =>
    groups.split(/\s*[,;]\s*/).filter((group) => group && !/^no groups?$/i.test(group));
  const sizes = new Map<string, number>();
  for (const group of [...listed.values()].flatMap(split)) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  for (const [entry, written] of listed) {
    const groups = split(written).sort((a, b) => (sizes.get(a) ?? 0) - (sizes.get(b) ?? 0));
    if (entry.group || groups.length === 0) continue;
    entry.group = groups[0];
    if (groups.length > 1)
      notes.push({ row: entry.row, message: `In ${groups.length} groups; the smallest, “${entry.group}”, is taken.` });
  }
}

export function readTable(rows: string[][], header: Header, notes: RowNote[]): RosterEntry[] {
  const body = rows.slice(header.index + 1);
  const columns = withEmailColumn(header, body);
  const listedGroups = new Map<RosterEntry, string>();
  for (const [at, cells] of body.entries()) {
    const row = header.index + at + 2;
    const repeatsHeader = [...columns.values()].every((column) => cells[column] === header.cells[column]);
    if (!cells.some(hasWords) || repeatsHeader || cells.some((value) => /^points possible$/i.test(value))) continue;
    const values = fitted(cells, header.cells.length, columns);
    if (!values) {
      notes.push({
        row,
        message:
          "Left out, because it has more values than the header. Put quotation marks around a value with a comma.",
      });
      continue;
    }
    const cell: CellOf = (column) => values[columns.get(column) ?? -1] ?? "";
    const entry = entryOf(cell, row);
    if (!entry.name && !isIdentified(entry)) continue;
    const reason = whyNoStudent(entry, values, cell("role"), columns.has("lmsId"));
    if (reason) notes.push({ row, message: reason });
    else listedGroups.set(entry, cell("groups"));
  }
  chooseGroups(listedGroups, notes);
  return [...listedGroups.keys()];
}
