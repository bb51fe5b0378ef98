/**
 * Labels as people type them, on the canvas and in tables, DOT and Mermaid: commas separate alternatives, and ε has
 * many spellings. An alternative in double quotes is taken literally, with JSON's escapes, so `","` and `"ε"` are symbols.
 */

const EPSILON = /^(?:[εϵλΛ𝜀𝜖𝜆ɛ]|eps|\\(?:epsilon|varepsilon|lambda|Lambda))$/u;
/** A pattern for text in double quotes. */
export const QUOTED = String.raw`(?<!\\)"(?:[^"\\\n]|\\.)*"`;
const ALTERNATIVE = new RegExp(String.raw`\s*(?:(${QUOTED}|'[^']')\s*(?:,|$)|((?:\\,|[^,])*),?)`, "guy");

export function isEpsilon(spelling: string): boolean {
  return EPSILON.test(spelling);
}

/** What is between the quotes, or null if the text is not quoted. */
export function unquote(text: string): string | null {
  if (/^'[^']+'$/.test(text)) return text.slice(1, -1);
  if (!text.startsWith('"')) return null;
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function asEscapes(text: string): string {
  return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Quotes text so that `unquote` gives it back. Characters that match `unsafe` are written as escapes. */
export function enquote(text: string, unsafe?: RegExp): string {
  const quoted = JSON.stringify(text).replace(/[\p{C}\p{M}\p{Zl}\p{Zp}]|[^\S ]/gu, asEscapes);
  return unsafe ? quoted.replace(unsafe, asEscapes) : quoted;
}

/** The alternatives of a label as they are spelled, quotes and all. */
export function alternativesOf(label: string): string[] {
  if (label.trim() === ",") return [","];
  return [...label.matchAll(ALTERNATIVE)].map(([, quoted, bare]) => quoted ?? bare.trim()).filter(Boolean);
}

/** "" for ε, else the symbol or word. */
export function readAlternative(spelling: string): string {
  if (isEpsilon(spelling)) return "";
  return (unquote(spelling) ?? spelling.replace(/\\([^\w\s])/gu, "$1")).normalize("NFC");
}

/** What each alternative of a label reads, without repeats. A blank label has none. */
export function splitLabel(label: string): string[] {
  return [...new Set(alternativesOf(label).map(readAlternative))];
}

function isPlain(read: string): boolean {
  if (isEpsilon(read) || /^(?:epsilon|lambda)$/i.test(read)) return false;
  return /^[\p{L}\p{N}]+$/u.test(read) || /^[^\p{C}\p{M}\p{Z},"\\]$/u.test(read);
}

/** The label that `splitLabel` reads back as `reads`. */
export function joinLabel(reads: readonly string[], epsilon = "ε"): string {
  return reads.map((read) => (read === "" ? epsilon : isPlain(read) ? read : enquote(read))).join(", ");
}
