import { NOTATION_CHOICES } from "../../notation.ts";
import { type Run, setLines, type TextBlock, textWidth, wrap } from "./text.ts";

const LABEL_SIZE = 18;
const LABEL_WIDTH = 130;
/** A lone word or expression has no comma to break at, so it may run on further. */
const LONE_LABEL_WIDTH = 240;
const MOST_LINES = 8;
const SHORTEST_RANGE = 4;
const RANGE_MEMBER = /^[0-9A-Za-zα-δζ-κμ-ωа-я]$/;
/** Bare, these would be taken for the separator or for the empty word. */
const NEEDS_QUOTES = new Set<string>(["ϵ", ...NOTATION_CHOICES.epsilon]);

function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

/** ε first, then symbols, then words; each by code point. */
export function compareReads(a: string, b: string): number {
  const left = codePoints(a);
  const right = codePoints(b);
  if (left.length !== right.length) return left.length - right.length;
  const at = left.findIndex((code, index) => code !== right[index]);
  return at < 0 ? 0 : left[at] - right[at];
}

function showRead(read: string, epsilon: string): string {
  if (read === "") return epsilon;
  const visible = read
    .replaceAll(" ", "␣")
    .replace(/[\p{C}\p{Z}]/gu, (unseen) => `U+${codePoints(unseen)[0].toString(16).toUpperCase().padStart(4, "0")}`)
    .replace(/^\p{M}/u, "◌$&");
  return NEEDS_QUOTES.has(read) || read.includes(",") ? `‘${visible}’` : visible;
}

function follows(read: string, next: string | undefined): boolean {
  if (next === undefined || !RANGE_MEMBER.test(read) || !RANGE_MEMBER.test(next)) return false;
  return next.charCodeAt(0) === read.charCodeAt(0) + 1;
}

/** The alternatives of sorted reads as they are shown, with runs of letters or digits shortened to `a–z`. */
export function labelItems(reads: readonly string[], epsilon: string): string[] {
  const items: string[] = [];
  for (let first = 0; first < reads.length; first++) {
    let last = first;
    while (follows(reads[last], reads[last + 1])) last++;
    if (last - first + 1 < SHORTEST_RANGE) {
      items.push(showRead(reads[first], epsilon));
    } else {
      items.push(`${reads[first]}–${reads[last]}`);
      first = last;
    }
  }
  return items;
}

function labelRuns(line: string): Run[] {
  return line
    .split(/([A-Za-zα-ω]+)/)
    .map((text, index): Run => ({ text, style: index % 2 === 1 ? "italic" : "upright" }))
    .filter((run) => run.text !== "");
}

export function setLabel(items: readonly string[]): TextBlock {
  const pieces = items.map((item, index) => (index < items.length - 1 ? `${item}, ` : item));
  const lines = wrap(pieces, items.length === 1 ? LONE_LABEL_WIDTH : LABEL_WIDTH, (text) =>
    textWidth(text, LABEL_SIZE),
  );
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), `… (${items.length} in all)`] : lines;
  return setLines(shown.map(labelRuns), LABEL_SIZE);
}
