import { round } from "./plane.ts";

/** A stretch of text in one style. */
export interface Run {
  readonly text: string;
  readonly style: "upright" | "italic" | "subscript";
}

export interface Span extends Run {
  readonly size: number;
  /** The shift of the baseline from that of the span before. */
  readonly dy: number;
}

/** Lines of text, centred on the origin. */
export interface TextBlock {
  readonly lines: readonly { readonly baseline: number; readonly spans: readonly Span[] }[];
  readonly size: number;
  readonly width: number;
  readonly height: number;
}

export const LINE_HEIGHT = 1.15;
const SUBSCRIPT_SCALE = 0.72;
const SUBSCRIPT_DROP = 0.2;
const BASELINE_BELOW_MIDDLE = 0.27;

/** Widths in ems of STIX Two Text, estimated so that server, browser and export agree without measuring. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ ,.:;'‘’!|]/, 0.25],
  [/[ijl]/, 0.29],
  [/[frtI()[\]{}-]/, 0.37],
  [/[mw]/, 0.76],
  [/[MW@%]/, 0.94],
  [/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}…—]/u, 1],
  [/\p{Extended_Pictographic}/u, 1.25],
  [/[\p{Lu}\p{S}&#]/u, 0.7],
];

function characterWidth(character: string): number {
  return WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.51;
}

const ASCII_WIDTHS = Array.from({ length: 128 }, (_, code) => characterWidth(String.fromCharCode(code)));

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += ASCII_WIDTHS[character.charCodeAt(0)] ?? characterWidth(character);
  return ems * size;
}

function sizeOf(run: Run, size: number): number {
  return run.style === "subscript" ? round(size * SUBSCRIPT_SCALE) : size;
}

export function runsWidth(runs: readonly Run[], size: number): number {
  return runs.reduce((sum, run) => sum + textWidth(run.text, sizeOf(run, size)), 0);
}

export function setLines(lines: readonly (readonly Run[])[], size: number): TextBlock {
  const dropOf = (run: Run | undefined): number => (run?.style === "subscript" ? size * SUBSCRIPT_DROP : 0);
  return {
    lines: lines.map((runs, row) => ({
      baseline: round(((row - (lines.length - 1) / 2) * LINE_HEIGHT + BASELINE_BELOW_MIDDLE) * size),
      spans: runs.map((run, at) => ({
        text: run.text,
        style: run.style,
        size: sizeOf(run, size),
        dy: round(dropOf(run) - dropOf(runs[at - 1])),
      })),
    })),
    size,
    width: Math.max(0, ...lines.map((runs) => runsWidth(runs, size))),
    height: ((lines.length - 1) * LINE_HEIGHT + 0.9) * size,
  };
}

/** Fills lines with whole pieces, and splits a piece only when it is too wide for a line of its own. */
export function wrap(pieces: readonly string[], maxWidth: number, measure: (text: string) => number): string[] {
  const lines: string[] = [];
  let line = "";
  let width = 0;
  for (const piece of pieces.flatMap((whole) => (measure(whole.trimEnd()) > maxWidth ? [...whole] : [whole]))) {
    if (line !== "" && width + measure(piece.trimEnd()) > maxWidth) {
      lines.push(line.trimEnd());
      line = "";
      width = 0;
    }
    line += piece;
    width += measure(piece);
  }
  return [...lines, line.trimEnd()];
}

/** Replaces what no font draws, and what XML cannot hold. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]/g, " ").replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, "\uFFFD");
}
