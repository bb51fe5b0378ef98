import type { StudentDetails } from "./entry.ts";

type Name = Pick<StudentDetails, "name" | "sortName">;

const SUFFIX = /^(jr|sr|ii|iii|iv|ph\.?d)\.?$/i;

export function nameFromParts(first: string, last: string): Name {
  return { name: `${first} ${last}`.trim(), sortName: first && last ? `${last}, ${first}` : null };
}

/** Reads "First Last" or "Last, First", with a suffix such as "Jr." in any of its usual places. */
export function readName(written: string): Name {
  const parts = written.split(/\s*,\s*/).filter(Boolean);
  const suffixes = parts.filter((part) => SUFFIX.test(part));
  const [last, ...firsts] = parts.filter((part) => !SUFFIX.test(part));
  if (firsts.length === 0) return { name: parts.join(", "), sortName: null };
  return { name: [...firsts, last, ...suffixes].join(" "), sortName: parts.join(", ") };
}

/** Without case or accents, which exports and people typing in a search box treat as they please. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

export function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** The same for one name however its parts are ordered. */
export function nameKey(name: string): string {
  return wordsOf(name).sort().join(" ");
}

/** Orders "Group 2" before "Group 10". */
export const compareNames = new Intl.Collator("en", { numeric: true }).compare;

export function byName(a: Name, b: Name): number {
  return compareNames(a.sortName ?? a.name, b.sortName ?? b.name);
}
