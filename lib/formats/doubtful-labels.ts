import type { Draft } from "./draft.ts";
import { alternativesOf, readAlternative, unquote } from "./labels.ts";
import { FormatError } from "./types.ts";
import { quote } from "./wording.ts";

const LARGEST_RANGE = 1_000;
const EPSILON_IN_WORDS = /^(?:epsilon|lambda)$/i;
const SET_OF_SYMBOLS = /^\{\s*([\p{L}\p{N}]+(?:\s*,\s*[\p{L}\p{N}]+)*)\s*\}$/u;
const BARE_RANGE = /^(?:\d(?:[-–…]|\.{2,3})\d|[a-z](?:[-–…]|\.{2,3})[a-z]|[A-Z](?:[-–…]|\.{2,3})[A-Z])$/;
const SYMBOLS_WITH_SEPARATORS = /^[\p{L}\p{N}](?:(?:\s*[|+;∨∪]\s*|\s+or\s+|\s+)[\p{L}\p{N}])+$/u;

/** Every symbol from `first` to `last`, by code point. */
export function symbolsInRange(first: string, last: string): string[] {
  const start = first.codePointAt(0) ?? 0;
  const length = (last.codePointAt(0) ?? 0) - start + 1;
  const range = quote(`[${first}-${last}]`);
  if (length < 1) throw new FormatError(`The range ${range} runs backwards.`);
  if (length > LARGEST_RANGE) throw new FormatError(`The range ${range} has more than ${LARGEST_RANGE} symbols.`);
  return Array.from({ length }, (_, offset) => String.fromCodePoint(start + offset));
}

/** Why what is taken literally was probably meant as something else, if it was. */
export function doubtAbout(read: string): string | undefined {
  // The two Chinese characters are what GBK makes of ε and λ in UTF-8.
  if (/^[∈∊єЄℇ€ΕƐℰ?^∧蔚位]$/.test(read)) {
    return "A symbol may stand for an ε that was mistyped or lost in saving, but is read as a letter";
  }
  if (/^[！-～]$/.test(read)) return "A full-width character is a different symbol from the ordinary one";
  if (/^[\u{1d400}-\u{1d7ff}]$/u.test(read))
    return "A character from an equation editor is a different symbol from the ordinary one";
  if (/^[∅Σ∑]$/.test(read)) return "A sign for a set is read as one ordinary letter";
  if ([...read].length > 1 && (/[^\p{L}\p{N}_]|[ελΛ]/u.test(read) || /^(?:eps|epsilon|lambda)$/i.test(read))) {
    return "A label is read literally, one character after another, not as an expression, a list or ε";
  }
  return undefined;
}

export function warnIfDoubtful(read: string, draft: Draft): void {
  const doubt = doubtAbout(read);
  if (doubt) draft.warn(doubt, read);
}

/** `splitLabel` for a file, where nobody watches the result appear: it allows more spellings, and reports each guess. */
export function readFileLabel(label: string, draft: Draft): string[] {
  const reads = label
    .replace(SET_OF_SYMBOLS, "$1")
    .split("\n")
    .flatMap(alternativesOf)
    .flatMap((spelling) => readSpelling(spelling, draft));
  if (/^,.|.,\s*,|[^\\],$/.test(label.trim()) && !label.includes('"')) {
    draft.warn('Every comma in a label is read as a separator (write "," for the symbol)', label);
  }
  return reads;
}

function readSpelling(spelling: string, draft: Draft): string[] {
  const read = readAlternative(spelling);
  if (read === "" || unquote(spelling) !== null) return [read];
  if (EPSILON_IN_WORDS.test(read)) {
    draft.warn("A label is read as ε, not as a word", read);
    return [""];
  }
  if (SYMBOLS_WITH_SEPARATORS.test(read)) {
    draft.warn("A label is read as alternatives, as if it had commas", read);
    return read.split(/\s+or\s+|[\s|+;∨∪]+/).map(readAlternative);
  }
  const range = /^\[(.)-(.)\]$/u.exec(read) ?? (BARE_RANGE.test(read) ? /^(.).+(.)$/.exec(read) : null);
  if (range && (read.startsWith("[") || range[1] < range[2])) {
    draft.warn("A label is read as a range of symbols", read);
    return symbolsInRange(range[1], range[2]);
  }
  if (/^[\p{L}\p{N}_]{2,}$/u.test(read)) draft.warn("A label is read as a word, one symbol after another", read);
  else warnIfDoubtful(read, draft);
  return [read];
}
