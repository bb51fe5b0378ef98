/** Symbols and alphabets. A symbol is one code point after NFC, and symbols are ordered by code point. */

export function symbolsOf(word: string): string[] {
  return [...word.normalize("NFC")];
}

export function compareSymbols(left: string, right: string): number {
  return (left.codePointAt(0) ?? -1) - (right.codePointAt(0) ?? -1);
}

/** By length, then by code point. */
export function compareWords(left: string, right: string): number {
  const [first, second] = [[...left], [...right]];
  if (first.length !== second.length) return first.length - second.length;
  const at = first.findIndex((symbol, index) => symbol !== second[index]);
  return at < 0 ? 0 : compareSymbols(first[at], second[at]);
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

export function indexSymbols(alphabet: readonly string[]): Map<string, number> {
  const index = new Map<string, number>();
  for (let symbol = 0; symbol < alphabet.length; symbol++) index.set(alphabet[symbol], symbol);
  return index;
}
