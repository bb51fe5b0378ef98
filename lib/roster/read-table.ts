import { isRemark, SEPARATORS, splitCells } from "./cells.ts";
import { type Column, type Columns, findColumns, identifiesPeople } from "./columns.ts";
import { isEmail, type RosterEntry, type RowNote } from "./entry.ts";
import { nameFromParts, readName } from "./names.ts";

/** Reads a roster that has a header row: an LMS's export, or a spreadsheet of one's own. */

const ROWS_ABOVE_HEADER = 30;
const STAFF_ROLE = /teacher|instructor|assistant|designer|observer|manager|grader|professor|^ta\b/i;

export interface Header {
  separator: string;
  index: number;
  columns: Columns;
}

type CellOf = (column: Column) => string;

/** The row and the separator that give the most known headings. */
export function findHeader(text: string): Header | null {
  let best: Header | null = null;
  for (const separator of SEPARATORS) {
    for (const [index, row] of splitCells(text, separator, ROWS_ABOVE_HEADER).rows.entries()) {
      const columns = findColumns(row);
      const isHeader = identifiesPeople(columns) && !row.some(isEmail);
      if (isHeader && columns.size > (best?.columns.size ?? 0)) best = { separator, index, columns };
    }
  }
  return best;
}

function whyNoStudent(cell: CellOf, columns: Columns): string | null {
  const isCanvasDummy =
    cell("name").toLowerCase() === "student, test" || (/^test student$/i.test(cell("name")) && !cell("studentId"));
  if (isCanvasDummy && columns.has("lmsId")) return "Canvas's test student is left out.";
  if (cell("username").endsWith("_previewuser")) return "Blackboard's preview user is left out.";
  const isStaff = STAFF_ROLE.test(cell("role")) && !/student\b(?! assistant)/i.test(cell("role"));
  return isStaff ? `Left out, because the role is “${cell("role")}”. Staff join by invitation.` : null;
}

function entryOf(cell: CellOf, row: number): RosterEntry {
  const hasBothParts = cell("first") && cell("last");
  return {
    row,
    ...(cell("name") && !hasBothParts ? readName(cell("name")) : nameFromParts(cell("first"), cell("last"))),
    email: cell("email") || null,
    username: cell("username") || null,
    studentId: cell("studentId") || null,
    lmsId: cell("lmsId") || null,
    section: cell("section") || null,
    group: cell("group") || null,
  };
}

/** Moodle lists all of a student's groups, labs and teams alike. The smallest is the one that works together. */
function chooseGroups(listed: Map<RosterEntry, string[]>, notes: RowNote[]): void {
  const sizes = new Map<string, number>();
  for (const group of [...listed.values()].flat()) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  for (const [entry, groups] of listed) {
    entry.group ??= groups.toSorted((a, b) => (sizes.get(a) ?? 0) - (sizes.get(b) ?? 0)).at(0) ?? null;
    if (groups.length < 2) continue;
    notes.push({ row: entry.row, message: `In ${groups.length} groups; the smallest, “${entry.group}”, is taken.` });
  }
}

export function readTable(rows: string[][], { index, columns }: Header, notes: RowNote[]): RosterEntry[] {
  const width = rows[index].length;
  const listedGroups = new Map<RosterEntry, string[]>();
  for (const [at, cells] of rows.entries()) {
    if (at <= index) continue;
    const row = at + 1;
    // A lone column of names is split at the comma of "Last, First".
    const values = width === 1 && columns.has("name") ? [cells.filter(Boolean).join(", ")] : cells;
    const cell: CellOf = (column) => values[columns.get(column) ?? -1] ?? "";
    const entry = entryOf(cell, row);
    const hasIdentifier = entry.email || entry.username || entry.studentId || entry.lmsId;
    const repeatsHeader = [...columns.values()].every((column) => values[column] === rows[index][column]);
    if (!(entry.name || hasIdentifier) || repeatsHeader || values.some((value) => /^points possible$/i.test(value)))
      continue;

    const filled = values.filter(Boolean);
    const looksLikePerson = entry.email || entry.username || (entry.name && hasIdentifier && filled.length > 2);
    const reason =
      !looksLikePerson && isRemark(filled[0])
        ? `“${filled[0]}” is not a student, so it is left out.`
        : values.slice(width).some(Boolean)
          ? "Left out, because it has more values than the header. Put quotation marks around a value with a comma."
          : whyNoStudent(cell, columns);
    if (reason) notes.push({ row, message: reason });
    else
      listedGroups.set(
        entry,
        cell("groups")
          .split(/\s*[,;]\s*/)
          .filter((group) => group && !/^no groups?$/i.test(group)),
      );
  }
  chooseGroups(listedGroups, notes);
  return [...listedGroups.keys()];
}
