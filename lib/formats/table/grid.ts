import Papa from "papaparse";
import { decodeEntities, plainText, stripTags } from "../markup.ts";
import { splitOutsideBrackets } from "../name-lists.ts";
import { HTML_TABLE, MARKDOWN_RULE } from "../recognise.ts";
import { FormatError } from "../types.ts";

/** Rows of cells, as a reader sees them: trimmed and without markup. Empty rows are left out. */
export type Grid = string[][];

const DELIMITERS = ["|", "\t", ";", ","];
const DRAWN_RULE = /^[-=|:+─━═┌┐└┘├┤┬┴┼\s>]{3,}$/;

/** A second Markdown table shows itself by a rule that has several rows above it, and more below. */
export function firstTableOf(lines: string[]): { first: string[]; isAlone: boolean } {
  const rules = lines.flatMap((line, index) => (MARKDOWN_RULE.test(line) ? [index] : []));
  const second = rules.find((at, index) => index > 0 && at - rules[index - 1] > 2 && lines[at + 1]?.includes("|"));
  return second === undefined ? { first: lines, isAlone: true } : { first: lines.slice(0, second - 1), isAlone: false };
}

/** Rewrites the HTML tables that Markdown notes may hold as Markdown's own. */
export function withoutHtmlTables(text: string): string {
  if (!HTML_TABLE.test(text)) return text;
  if (/\b(?:row|col)span\s*=\s*["']?(?!1\b)\d/i.test(text))
    throw new FormatError("This table has merged cells. Give each symbol and each state a cell of its own.");
  const rowOf = (row: string): string => {
    const cells = row.split(/<t[dh]\b[^<>]*>/i).slice(1);
    const textOf = (cell: string): string =>
      cell
        .replace(/<\/?(?:t[dhr]|thead|tbody|tfoot|p|div)\b[^<>]*>/gi, "")
        .replaceAll("|", "&vert;")
        .replace(/\s+/g, " ");
    return `|${cells.map(textOf).join("|")}|`;
  };
  const [before, ...tables] = text.split(/<table\b[^<>]*>/i);
  const rewritten = tables.map((part) => {
    const [table, after = ""] = part.split(/<\/table>/i);
    const [header = "", ...rows] = table
      .split(/<tr\b[^<>]*>/i)
      .slice(1)
      .map(rowOf);
    return [header, "|---|", ...rows, after].join("\n");
  });
  return [before, ...rewritten].join("\n");
}

/** The cells of a Markdown or LaTeX table, of CSV with any usual delimiter, or of a spreadsheet's clipboard. */
export function delimitedGrid(lines: readonly string[]): Grid {
  if (lines.some((line) => line.includes("&") && /\\\\\s*(?:\\hline\s*)?$/.test(line))) return tidy(latexRows(lines));
  const delimiter = lines.some((line) => MARKDOWN_RULE.test(line) || line.includes("│"))
    ? "|"
    : commonestDelimiter(lines);
  if (delimiter === "|") return tidy(pipedRows(lines));
  const { data, errors } = Papa.parse<string[]>(lines.filter((line) => !/^"?sep=.\W*$/.test(line)).join("\n"), {
    delimiter,
    newline: "\n",
  });
  if (errors.length > 0)
    throw new FormatError(`A cell of this table has a quotation mark out of place: ${errors[0].message}.`);
  return tidy(data.map((cells) => rejoin(cells, delimiter)));
}

/** The cells of a table that is lined up with spaces. */
export function spacedGrid(lines: readonly string[]): Grid {
  const cellsOf = (line: string): string[] =>
    splitOutsideBrackets(plainText(line).replace(/, +/g, ","), /\s/).filter(Boolean);
  return tidy(lines.filter((line) => !DRAWN_RULE.test(line)).map(cellsOf));
}

function tidy(rows: readonly string[][]): Grid {
  return rows.map((cells) => cells.map(plainText)).filter((cells) => cells.some(Boolean));
}

function commonestDelimiter(lines: readonly string[]): string {
  const bare = lines.map((line) => line.replace(/"[^"]*"|\{[^{}]*\}/g, ""));
  const counts = DELIMITERS.map((delimiter) => bare.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[counts.indexOf(Math.max(...counts))];
}

function pipedRows(lines: readonly string[]): string[][] {
  const rows = lines.map((line) =>
    line
      .replaceAll("│", "|")
      .replace(/^(?:\s*>)+(?=\s*\|)/, "")
      .trim(),
  );
  const piped = rows.filter((line) => line.includes("|") && !DRAWN_RULE.test(line));
  // Without outer pipes, a pipe at the start of a line follows an empty corner cell.
  const isFramed = piped.filter((line) => line.startsWith("|")).length > piped.length / 2;
  return piped.map((line) =>
    (isFramed ? line.replace(/^\||(?<!\\)\|$/g, "") : line)
      .split(/(?<!\\)\|/)
      .map((cell) => decodeEntities(stripTags(cell))),
  );
}

function latexRows(lines: readonly string[]): string[][] {
  return lines
    .filter((line) => line.includes("&"))
    .map((line) => line.replace(/\\\\|\\hline|\\(?:top|mid|bottom)rule/g, "").split(/(?<!\\)&/));
}

/** Puts back together a set such as `{q1, q2}` that was typed into CSV without quotes around it. */
function rejoin(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  let closer: string | undefined;
  for (const cell of cells) {
    if (closer === undefined) {
      joined.push(cell);
      if (/^\s*"[^"]+$/.test(cell)) closer = '"';
      else if (!cell.includes('"')) closer = /\{[^}]+$/.test(cell) ? "}" : /\([^)]+$/.test(cell) ? ")" : undefined;
    } else {
      joined[joined.length - 1] += delimiter + cell;
      if (cell.includes(closer)) closer = undefined;
    }
  }
  return joined;
}
