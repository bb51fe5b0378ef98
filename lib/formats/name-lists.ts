import { QUOTED, unquote } from "./labels.ts";

const NOTHING = /^(?:[-–—−_∅øØϕφΦ⌀]?|-+|\{\s*\}|\[\s*\]|none|null|n\/a)$/i;
const PIECE = new RegExp(`${QUOTED}|[\\s\\S]`, "g");

export function meansNothing(text: string): boolean {
  return NOTHING.test(text);
}

/** Splits at the separators that stand outside all quotes and brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    if ("{[(".includes(piece)) depth++;
    else if ("}])".includes(piece)) depth = Math.max(0, depth - 1);
    if (depth === 0 && piece.length === 1 && separator.test(piece)) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

/** The members of `q1,q3` or `{2, 3}`, as they are spelled; none for `∅`. */
export function splitMembers(text: string): string[] {
  const members = splitOutsideBrackets(text, /[,;]/);
  const isBraced = members.length === 1 && /^(?:\{.*\}|\[.*\])$/s.test(text);
  return (isBraced ? splitOutsideBrackets(text.slice(1, -1), /[,;]/) : members).filter(
    (member) => !meansNothing(member),
  );
}

/** The same for `q_0`, `q₀` and `q0`, and for `(p, q)` and `(p,q)`. */
export function looseName(name: string): string {
  return name.normalize("NFKC").replace(/_\{([^{}]*)\}|[_\s]/g, "$1");
}

/** The same for every way of writing one set. */
export function setKey(text: string): string {
  return JSON.stringify([...new Set(splitMembers(text).map(looseName))].sort());
}

export function isSetName(name: string): boolean {
  return meansNothing(name) || /^\{.*\}$|^\[.*\]$|^[^("]*,/s.test(name);
}

export function nameOf(spelling: string): string {
  return unquote(spelling) ?? spelling;
}
