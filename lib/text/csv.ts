import Papa from "papaparse";

export type CsvCell = string | number | null | undefined;

// Papa's own pattern lets through text that spans lines or begins with spaces.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/**
 * CSV for a spreadsheet or an LMS. Text that a spreadsheet would run as a formula gets an apostrophe in front; numbers
 * are left alone. Excel needs the byte-order mark to read UTF-8.
 */
export function writeCsv(rows: readonly (readonly CsvCell[])[], { byteOrderMark = true } = {}): string {
  const text = Papa.unparse([...rows], {
    escapeFormulae: FORMULA,
    newline: "\r\n",
    // Where the list separator is a semicolon, a spreadsheet would start a new cell, and so a formula, after one.
    quotes: (cell: unknown) => typeof cell === "string" && /[;\t]/.test(cell),
  });
  return `${byteOrderMark ? "\ufeff" : ""}${text}\r\n`;
}
