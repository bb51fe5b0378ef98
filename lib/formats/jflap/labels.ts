import { symbolsInRange, warnIfDoubtful } from "../doubtful-labels.ts";
import type { Draft } from "../draft.ts";

export const EMPTY_WORD_SIGN = /^[λεΛϵ]$/;
const RANGES = /^\[(?:.-.)+\]$/su;

/** What the text of a `<read>` stands for: each alternative, with "" for ε. */
export function readJflapLabel(written: string, draft: Draft): string[] {
  // Line breaks around a label come from an XML formatter, never from JFLAP's one-line editor.
  const label = (/[\r\n]/.test(written) ? written.trim() : written).normalize("NFC");
  if (label === "") return [""];
  if (label.trim() === "") {
    draft.warn("A label that looks empty is read as a space, as JFLAP reads it, and not as ε.");
    return [label];
  }
  if (label !== label.trim()) draft.warn("Spaces around a label are dropped, though JFLAP itself reads them", label);

  const parts = label.split(",").map((part) => part.trim());
  if (parts.length === 1 || parts.includes("") || RANGES.test(label)) return readPart(label.trim(), draft);
  draft.warn("A label with commas is read as alternatives, though JFLAP itself reads one literal string", label);
  return parts.flatMap((part) => readPart(part, draft));
}

function readPart(part: string, draft: Draft): string[] {
  if (EMPTY_WORD_SIGN.test(part)) {
    draft.warn("A label is read as the empty word, though JFLAP itself treats it as a letter", part);
    return [""];
  }
  if (!RANGES.test(part)) {
    warnIfDoubtful(part, draft);
    return [part];
  }
  const ranges = [...part.slice(1, -1).matchAll(/(.)-(.)/gsu)];
  if (ranges.length > 1) draft.warn("Every range of a label is read, though JFLAP itself reads only the first", part);
  return ranges.flatMap(([, first, last]) => symbolsInRange(first, last));
}

/** Whether JFLAP and Powerset both take this text for just the symbol or word that it spells. */
export function isLiteralInJflap(read: string): boolean {
  return read === "," || !(EMPTY_WORD_SIGN.test(read) || /[,[\s]/.test(read));
}
