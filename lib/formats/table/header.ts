import { isEpsilon, unquote } from "../labels.ts";
import { FormatError } from "../types.ts";
import { NOT_RECOGNISED, quote } from "../wording.ts";
import type { Grid } from "./grid.ts";
import { stripMarks } from "./marks.ts";

export interface Layout {
  /** Rows above the header. */
  readonly above: Grid;
  readonly corner: string;
  /** The heading of each column after the names. */
  readonly headings: readonly string[];
  /** Each row as its name with its marks, then one cell for each heading. Short rows are left short. */
  readonly body: Grid;
}

export const START_HEADING = /^(?:is )?(?:start|initial)(?: state)?\??$/i;
export const ACCEPTING_HEADING = /^(?:is )?(?:final|accept(?:ing|s)?)(?: state)?\??$/i;
const CORNER_SIGN = /^[δΔQ]$/;
const DEEPEST_HEADER = 20;

/** `Input 0`, `on a` and `δ(q, a)` all head the column of one symbol. */
export function labelOfHeading(heading: string): string {
  const worded =
    /^(?:(?:next state (?:for |on )?)?(?:input|symbol|read|on)(?: *[:=] *| +)|\p{L} *= *)(\S+)$|^(?:δ|Δ|delta) ?\([^,]+, *(.+)\)$/iu.exec(
      heading,
    );
  const label = worded ? (worded[1] ?? worded[2]) : heading;
  return (
    /^[“‘]([\p{L}\p{N}])[”’]$/u.exec(label)?.[1] ??
    /^([εϵλΛ])[- ](?:move|transition|arrow)s?$/i.exec(label)?.[1] ??
    label
  );
}

function widthOf(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

function isSymbolHeading(heading: string): boolean {
  const label = labelOfHeading(heading);
  return [...label].length === 1 || isEpsilon(label) || unquote(label) !== null;
}

/** A title leaves cells empty, has spaces in them, or is narrower than the table. */
function couldBeHeader(cells: readonly string[], next: readonly string[] | undefined): boolean {
  const first = cells.findIndex(Boolean);
  const headings = cells.slice(Math.max(first, 1), widthOf(cells));
  if (next === undefined || headings.length === 0) return false;
  if (headings.every(isSymbolHeading)) return widthOf(cells) >= widthOf(next) || !/\s/.test(cells[first]);
  const named = headings.filter((heading) => !START_HEADING.test(heading) && !ACCEPTING_HEADING.test(heading));
  const isProse = named
    .slice(first === 0 ? 0 : 1)
    .some((heading) => heading === "" || /[\p{L}\d]\s+\p{L}/u.test(labelOfHeading(heading)));
  return !isProse && (widthOf(cells) >= widthOf(next) || named.some(isSymbolHeading));
}

/** Moves the column headed “State” to the front, if symbols come before it. */
function withNamesFirst(grid: Grid): Grid {
  const column = grid[0]?.findIndex((heading) => /^states?$/i.test(heading)) ?? -1;
  if (column < 1 || !grid[0].slice(0, column).some(isSymbolHeading)) return grid;
  return grid.map((cells) => [cells[column] ?? "", ...cells.toSpliced(column, 1)]);
}

export function findLayout(cellsByRow: Grid): Layout {
  const grid = withNamesFirst(cellsByRow);
  const index = grid.slice(0, DEEPEST_HEADER).findIndex((cells, row) => couldBeHeader(cells, grid[row + 1]));
  if (index < 0) throw new FormatError(NOT_RECOGNISED);
  const rows = grid.slice(index + 1);
  const header = lacksCorner(grid[index], rows) ? ["", ...grid[index]] : grid[index];

  // Columns that hold only marks, or nothing, may come before the names.
  const holdsName = (cell: string | undefined): boolean => stripMarks(cell ?? "").name !== "";
  const isFlag = (heading: string): boolean => START_HEADING.test(heading) || ACCEPTING_HEADING.test(heading);
  const firstNamed = header.findIndex(
    (heading, column) => !isFlag(heading) && rows.some((cells) => holdsName(cells[column])),
  );
  const firstSymbol = header.findIndex(
    (heading, column) => column > 0 && isSymbolHeading(heading) && !CORNER_SIGN.test(heading),
  );
  const nameColumn = Math.max(0, firstSymbol > 0 && firstSymbol <= firstNamed ? firstSymbol - 1 : firstNamed);
  const before = [...Array(nameColumn).keys()];
  const flags = before.filter((column) => isFlag(header[column]));
  const marks = before.filter((column) => !flags.includes(column));
  const headOf = (cells: readonly string[]): string =>
    [...marks, nameColumn]
      .map((column) => cells[column] ?? "")
      .join(" ")
      .trim();
  const restOf = (cells: readonly string[]): string[] => [
    ...flags.map((column) => cells[column] ?? ""),
    ...cells.slice(nameColumn + 1),
  ];
  const corner = headOf(header);
  if (/^(?:→|->|\*)\s*\w/.test(corner)) {
    throw new FormatError(`The table has no row of symbols above its first state, ${quote(corner)}.`);
  }
  return {
    above: grid.slice(0, index),
    corner,
    headings: restOf(header.slice(0, widthOf(header))),
    body: rows.map((cells) => [headOf(cells), ...restOf(cells)]),
  };
}

/** Copying a table often loses its empty top left cell. */
function lacksCorner(header: readonly string[], rows: Grid): boolean {
  const isWider = (cells: readonly string[]): boolean =>
    cells.length > header.length || widthOf(cells) > widthOf(header);
  return header[0] !== "" && isSymbolHeading(header[0]) && !CORNER_SIGN.test(header[0]) && rows.some(isWider);
}
