export interface GrammarSymbol {
  readonly kind: "terminal" | "nonterminal";
  /** One code point for a terminal. A nonterminal's is without its angle brackets. */
  readonly name: string;
}

/** One alternative. An empty `right` is ε. */
export interface Rule {
  readonly left: readonly GrammarSymbol[];
  readonly right: readonly GrammarSymbol[];
}

export interface Grammar {
  readonly start: string;
  /** The start first, then in order of appearance. */
  readonly nonterminals: readonly string[];
  /** Sorted by code point. */
  readonly terminals: readonly string[];
  readonly rules: readonly Rule[];
}

export function terminal(name: string): GrammarSymbol {
  return { kind: "terminal", name };
}

export function nonterminal(name: string): GrammarSymbol {
  return { kind: "nonterminal", name };
}

export function isNonterminal(symbol: GrammarSymbol): boolean {
  return symbol.kind === "nonterminal";
}

export function isContextFree({ left }: Rule): boolean {
  return left.length === 1 && isNonterminal(left[0]);
}
