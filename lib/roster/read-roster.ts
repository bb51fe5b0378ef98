import { cleanText } from "../text/decode.ts";
import { splitCells } from "./cells.ts";
import { isEmail, ROSTER_LIMITS, type RosterEntry, type RowNote, shownName } from "./entry.ts";
import { readList } from "./read-list.ts";
import { findHeader, type Header, readTable } from "./read-table.ts";

export type RosterReading = { ok: true; entries: RosterEntry[]; notes: RowNote[] } | { ok: false; error: string };

export const NOT_TEXT = "This is a workbook or a document, not plain text. Save it as CSV, or paste its rows here.";

const ROUNDED_NUMBER = /^\d([.,]\d+)?e\+\d+$/i;

/** Clears what cannot be right, with a note, because a damaged id would send a grade to someone else. */
function checked(entry: RosterEntry, notes: RowNote[]): RosterEntry[] {
  const note = (message: string): void => void notes.push({ row: entry.row, message });
  if (Object.values(entry).some((value) => String(value).length > ROSTER_LIMITS.textLength)) {
    note(`Left out, because a value is longer than ${ROSTER_LIMITS.textLength} characters.`);
    return [];
  }
  const result = { ...entry, email: entry.email?.toLowerCase().replace(/^mailto:|^.*<|>$/g, "") ?? null };
  if (result.email !== null && !isEmail(result.email)) {
    note(`“${entry.email}” is not an email address, so it is ignored.`);
    result.email = null;
  }
  for (const field of ["studentId", "lmsId"] as const) {
    if (!ROUNDED_NUMBER.test(entry[field] ?? "")) continue;
    note(`A spreadsheet has rounded the ID to ${entry[field]}, so it is ignored. Import the original export instead.`);
    result[field] = null;
  }
  return shownName(result) ? [result] : [];
}

/** Under a lone "Name", or with "Email" as the only heading understood, the rows say more than the header does. */
function saysTooLittle({ cells, columns }: Header): boolean {
  return columns.size === 1 && columns.has(cells.filter(Boolean).length === 1 ? "name" : "email");
}

/** Reads a plain list, or a table such as Canvas, Moodle and Blackboard export. Nothing is left out without a note. */
export function readRoster(written: string): RosterReading {
  if (written.includes("\0") || /^\s*(%PDF|<(!doctype|html|\?xml)|\{\\rtf)/i.test(written)) {
    return {
      ok: false,
      error: NOT_TEXT,
    };
  }
  const { text } = cleanText(written);
  const notes: RowNote[] = [];
  const header = findHeader(text);
  let read: RosterEntry[];
  if (header && !saysTooLittle(header)) {
    const { rows, unclosedQuoteRow } = splitCells(text, header.separator);
    if (unclosedQuoteRow)
      return { ok: false, error: `Row ${unclosedQuoteRow} has a quotation mark that is not closed.` };
    read = readTable(rows, header, notes);
  } else {
    read = readList(text, header ? header.index + 2 : 1, notes);
  }
  const entries = read.flatMap((entry) => checked(entry, notes));
  if (entries.length > ROSTER_LIMITS.rows) {
    return {
      ok: false,
      error: `A roster can have ${ROSTER_LIMITS.rows} students, and this has ${entries.length}. Import it in parts.`,
    };
  }
  if (entries.length === 0) {
    return {
      ok: false,
      error:
        notes.length > 0
          ? `No students were found. Row ${notes[0].row}: ${notes[0].message}`
          : "No students were found.",
    };
  }
  return { ok: true, entries, notes: notes.sort((a, b) => a.row - b.row) };
}
