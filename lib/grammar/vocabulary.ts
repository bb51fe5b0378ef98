/**
 * The second pass over a typed grammar: which characters are nonterminals. The left sides decide, so `S0` is one name
 * where it has rules of its own, and S then 0 in `S → S0 | 1`.
 */
import { type GrammarSymbol, nonterminal, terminal } from "./grammar.ts";
import { Mistake, QUOTED, type Statement, type Stretch } from "./statements.ts";

const SUFFIX = String.raw`(?:_\{[\p{L}\p{N}]+\}|_\d+|_\p{L}|[₀-₉]+)?['′’]*`;
const CAPITAL = new RegExp(`[A-Z]${SUFFIX}`, "uy");
const NUMBERED_CAPITAL = /[A-Z]\d+['′’]*/uy;
const SHORT_NAME = new RegExp(String.raw`^(?:[A-Z]${SUFFIX}|[A-Za-z]\d+['′’]*|[a-z](?=[_₀-₉])${SUFFIX})$`, "u");
const WORD = /^\p{L}[\p{L}\p{N}_-]*['′’]*$/u;
/** As the first left side, one of these shows that the grammar's names are words. */
const WORDY_START = /^(?:[A-Z][a-z]{2}|[a-z]{3}|[A-Z]{4})/;
const BRACKETED = /<([^<>\s][^<>]*)>|⟨([^⟨⟩]+)⟩/uy;
const QUOTATION = new RegExp(`${QUOTED.source}|'[^']*'`, "uy");
const EMPTY_WORD = /[εϵλΛ]|\\(?:(?:var)?epsilon|[lL]ambda)|(?<!\S)(?:eps|epsilon|lambda)(?!\S)/uy;
const LONGEST_NAME = 100;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** A′ is A', and A₁ and A_{1} are A_1. */
function tidyName(name: string): string {
  return name
    .replace(/[′’]/g, "'")
    .replace(/[₀-₉]+/, (digits) => `_${digits.normalize("NFKC")}`)
    .replace(/_\{(\d+|\p{L})\}/u, "_$1");
}

/** In `A0 → 0A`, where no rule makes an `A0`, the left side is a nonterminal in its context. */
function isContext({ left, alternatives }: Statement, rightSides: string): boolean {
  const [, letter, digits] = /^([A-Z])(\d+)$/.exec(left.text) ?? [];
  return letter !== undefined && alternatives[0].text === digits + letter && !rightSides.includes(left.text);
}

export class Vocabulary {
  /** The names that have rules and are written without brackets. */
  private readonly declared = new Set<string>();
  /** The lengths of those names as typed, longest first. */
  private readonly lengths: number[];
  private readonly usesBrackets: boolean;

  constructor(statements: readonly Statement[]) {
    const wordy = WORDY_START.test(statements[0].left.text);
    const rightSides = statements.flatMap(({ alternatives }) => alternatives.map(({ text }) => text)).join("\n");
    const lengths = new Set<number>();
    statements.forEach((statement, index) => {
      const { text } = statement.left;
      const isName = SHORT_NAME.test(text) || (wordy && text.length <= LONGEST_NAME && WORD.test(text));
      if (!isName || (index > 0 && isContext(statement, rightSides))) return;
      this.declared.add(tidyName(text));
      lengths.add(text.length);
    });
    this.lengths = [...lengths].sort((a, b) => b - a);
    this.usesBrackets = statements.some(({ left }) => /<[^<>]+>|⟨[^⟨⟩]+⟩/.test(left.text));
  }

  read({ text, at: offset }: Stretch): GrammarSymbol[] {
    const symbols: GrammarSymbol[] = [];
    for (let at = 0; at < text.length; ) {
      const [length, found] = this.readAt(text, at, offset);
      for (const symbol of found) symbols.push(symbol);
      at += length;
    }
    return symbols;
  }

  /** How many units were read, and what they mean. */
  private readAt(text: string, at: number, offset: number): [number, GrammarSymbol[]] {
    const [first, second] = text.slice(at, at + 4);
    if (/\s/.test(first)) return [1, []];
    const quotation = matchAt(QUOTATION, text, at)?.[0];
    if (quotation) return [quotation.length, [...quotation.slice(1, -1)].map(terminal)];
    const bracketed = this.usesBrackets || first === "⟨" ? matchAt(BRACKETED, text, at) : null;
    if (bracketed) return [bracketed[0].length, [nonterminal((bracketed[1] ?? bracketed[2]).trim())]];
    const name = this.nameAt(text, at);
    if (name) return [name.length, [nonterminal(tidyName(name))]];
    const emptyWord = matchAt(EMPTY_WORD, text, at)?.[0];
    if (emptyWord) return [emptyWord.length, []];

    const where = { text: first, at: offset + at };
    if (first === "\\" && second) return [1 + second.length, [terminal(second)]];
    if (first === "\\") throw new Mistake(where, 'There is nothing after “\\” to escape. For a space, write " ".');
    if (/["“‘']/.test(first))
      throw new Mistake(where, `This quotation is never closed. For the symbol, write \\${first}.`);
    if (first === "∅") throw new Mistake(where, "∅ can only be a whole alternative. For the symbol, write \\∅.");
    return [first.length, [terminal(first)]];
  }

  /** The longest name that has rules, or else a capital with whatever is attached to it. */
  private nameAt(text: string, at: number): string | null {
    // Where every rule is for a name in brackets, as in BNF, a capital is a terminal like any other letter.
    if (this.usesBrackets && this.declared.size === 0) return null;
    const capital = matchAt(CAPITAL, text, at)?.[0] ?? "";
    const known = this.lengths
      .map((length) => text.slice(at, at + length))
      .find((name) => this.declared.has(tidyName(name)));
    if (known && (known.length >= capital.length || /^'[^'\s]+'/.test(text.slice(at + known.length)))) return known;
    const hasNumberedNames = [`${capital}0`, `${capital}1`].some((name) => this.declared.has(name));
    return (hasNumberedNames && matchAt(NUMBERED_CAPITAL, text, at)?.[0]) || capital || null;
  }
}
