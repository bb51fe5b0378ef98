/** The signs of a regular expression, in all their spellings. Every other character is a symbol. */
import { JOINING, normalizeTyped } from "../automata/symbols.ts";
import type { Postfix, Span } from "./regex.ts";

type Sign = Postfix | "empty" | "epsilon" | "union" | "concat" | "bare-plus" | "open" | "close" | "stray";

export interface Token extends Span {
  readonly kind: Sign | "symbol";
  /** For a symbol, without its escape. */
  readonly text: string;
}

const STAR = String.raw`(?:[*∗⋆＊]|\\ast|\\star)`;

const SPELLINGS: readonly (readonly [Sign, RegExp])[] = [
  ["star", new RegExp(String.raw`${STAR}|\^\s*${STAR}|\^\s*\{\s*${STAR}\s*\}`, "uy")],
  ["plus", /⁺|\^\s*\+|\^\s*\{\s*\+\s*\}/uy],
  ["optional", /\?/uy],
  ["bare-plus", /\+/uy],
  ["union", /[|∣∨∪]|\\(cup|vee|lor|mid)/uy],
  ["concat", /[·⋅∘]|\\(cdot|circ)/uy],
  ["empty", /[∅ϕ⌀𝜙]|\\(emptyset|varnothing|(var)?phi)/uy],
  ["epsilon", /[εϵλΛ𝜀𝜖𝜆]|\\((var)?epsilon|[lL]ambda)/uy],
  ["open", /(\\left)?\(/uy],
  ["close", /(\\right)?\)/uy],
  ["stray", /\^|\\$/uy],
];

const SPACE = /[\s\u200b]/u;

function signAt(text: string, at: number): [Sign, string] | null {
  for (const [sign, pattern] of SPELLINGS) {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) return [sign, found[0]];
  }
  return null;
}

export function tokenize(typed: string): Token[] {
  const { text, origin } = normalizeTyped(typed);
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    if (SPACE.test(text[at])) {
      at++;
      continue;
    }
    const sign = signAt(text, at);
    const from = !sign && text[at] === "\\" ? at + 1 : at;
    const [kind, read] = sign ?? ["symbol", String.fromCodePoint(text.codePointAt(from) ?? 0)];
    tokens.push({ kind, text: read, position: origin[at], length: origin[from + read.length] - origin[at] });
    at = from + read.length;
  }
  return tokens;
}

/** How to write a symbol so that it reads back as itself. A space is bracketed too, to be seen and to survive trimming. */
export function spellSymbol(symbol: string): string {
  if (SPACE.test(symbol)) return `(\\${symbol})`;
  return signAt(symbol, 0) || JOINING.test(symbol) ? `\\${symbol}` : symbol;
}
