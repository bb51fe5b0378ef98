import Papa from "papaparse";
import { tidy } from "./entry.ts";

export const SEPARATORS = ["\t", ";", ",", "|"];

/** Undoes what spreadsheets and exporters do to keep a value from being read as a number or a formula. */
function unwrap(cell: string): string {
  const text = tidy(cell);
  if (/^(-+|n\/a|#n\/a|null)$/i.test(text)) return "";
  return tidy(text.replace(/^=?"(.*)"$/, "$1").replace(/^'(?=[\d=+\-@])/, ""));
}

export interface Cells {
  rows: string[][];
  /** The row in which a quotation mark opens and swallows the rest. */
  unclosedQuoteRow: number | null;
}

/** Splits text whose lines end in `\n`. Blank rows are kept, so that a row's number is the one a spreadsheet shows. */
export function splitCells(text: string, separator: string, rowLimit = 0): Cells {
  // Typed lists put spaces around a separator, which would hide a quotation mark from the parser.
  const closedUp = text.replace(new RegExp(`(^|[${separator}]) +(?=")`, "gm"), "$1");
  const { data, errors } = Papa.parse<string[]>(closedUp, { delimiter: separator, newline: "\n", preview: rowLimit });
  const swallowed = errors.find(
    ({ code, row = 0 }) => code === "MissingQuotes" || (code === "InvalidQuotes" && data[row]?.join().includes("\n")),
  );
  return { rows: data.map((row) => row.map(unwrap)), unclosedQuoteRow: swallowed ? (swallowed.row ?? 0) + 1 : null };
}

/** A comment, or a total or a date under the last student. */
export function isRemark(firstCell: string): boolean {
  return /^(#|\/\/|(grand )?totals?\b|count\b|overall average|average\b|end of\b|(exported|generated|printed|downloaded)\b|(source|notes?):|page \d|\d+ (students|rows|records)\b)/i.test(
    firstCell,
  );
}

/** False for a blank, and for a rule or a border drawn with signs. */
export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}
