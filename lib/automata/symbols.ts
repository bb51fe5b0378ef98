/** Symbols and alphabets. A symbol is one code point after NFC, and symbols are ordered by code point. */

export function symbolsOf(word: string): string[] {
  return [...word.normalize("NFC")];
}

export function compareSymbols(left: string, right: string): number {
  return (left.codePointAt(0) ?? -1) - (right.codePointAt(0) ?? -1);
}

/** By length, then by code point. */
export function compareWords(left: string, right: string): number {
  const longer = countSymbols(left) - countSymbols(right);
  if (longer !== 0) return longer;
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (left.codePointAt(at) ?? 0) - (right.codePointAt(at) ?? 0);
}

function countSymbols(word: string): number {
  let count = 0;
  for (let at = 0; at < word.length; count++) at += (word.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  return count;
}

/** Each symbol once, in order. */
export function sortAlphabet(symbols: Iterable<string>): string[] {
  return [...new Set(symbols)].sort(compareSymbols);
}

export function sameAlphabet(left: readonly string[], right: readonly string[]): boolean {
  return left === right || (left.length === right.length && left.every((symbol, index) => symbol === right[index]));
}

export function mergeAlphabets(left: readonly string[], right: readonly string[]): readonly string[] {
  return sameAlphabet(left, right) ? left : sortAlphabet([...left, ...right]);
}

/** The place of a code point in a sorted alphabet, or -1. */
export function findSymbol(alphabet: readonly string[], code: number): number {
  for (let low = 0, high = alphabet.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const found = alphabet[middle].codePointAt(0) ?? 0;
    if (found === code) return middle;
    if (found < code) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export function indexSymbols(alphabet: readonly string[]): Map<string, number> {
  const index = new Map<string, number>();
  for (let symbol = 0; symbol < alphabet.length; symbol++) index.set(alphabet[symbol], symbol);
  return index;
}

/** What NFC may join to the character before it: combining marks, and the later parts of a Hangul syllable. */
export const JOINING = /[\p{M}\u1160-\u11ff]/u;

const CLUSTER = new RegExp(`.${JOINING.source}*`, "gsu");

/** The text after NFC, and for each of its UTF-16 units (and its end) where that was in the text as typed. */
export function normalizeTyped(typed: string): { text: string; origin: number[] } {
  let text = "";
  const origin: number[] = [];
  for (const { 0: cluster, index } of typed.matchAll(CLUSTER)) {
    text += cluster.normalize("NFC");
    while (origin.length < text.length) origin.push(index);
  }
  origin.push(typed.length);
  return { text, origin };
}
