/** Reading a grammar as people type it. The syntax is in docs/library.md. */
import { normalizeTyped, sortAlphabet } from "../automata/symbols.ts";
import { LIMITS } from "../limits.ts";
import type { Span } from "../regex/regex.ts";
import { type Grammar, isNonterminal, type Rule } from "./grammar.ts";
import { Mistake, type Statement, splitStatements } from "./statements.ts";
import { Vocabulary } from "./vocabulary.ts";

export interface GrammarError extends Span {
  /** Begins with the line and column, which count from 1. */
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export type ParsedGrammar =
  | { readonly ok: true; readonly grammar: Grammar; readonly warnings: readonly string[] }
  | { readonly ok: false; readonly error: GrammarError };

/** An empty alternative is a slip in an answer that is being typed, but is how many files write ε. */
export function parseGrammar(typed: string, { blankIsEpsilon = false } = {}): ParsedGrammar {
  const most = LIMITS.diagramTextLength;
  if (typed.length > most) {
    return refuse(
      typed,
      most,
      typed.length,
      `The grammar is longer than the limit of ${most.toLocaleString("en-US")} characters.`,
    );
  }
  const { text, origin } = normalizeTyped(typed);
  try {
    const statements = splitStatements(text, blankIsEpsilon);
    const grammar = readGrammar(statements);
    const blanks = statements
      .filter(({ alternatives }) => alternatives.some((alternative) => alternative.text === ""))
      .map(({ left }) => `An empty alternative of ${left.text} is read as ε.`);
    return { ok: true, grammar, warnings: [...new Set(blanks), ...warningsFor(grammar)] };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const { at, text: culprit } = error.where;
    return refuse(typed, origin[at], origin[at + culprit.length], error.message);
  }
}

function refuse(typed: string, position: number, end: number, problem: string): ParsedGrammar {
  const lines = typed.slice(0, position).split(/\r\n?|\n/);
  const line = lines.length;
  const column = [...lines[line - 1]].length + 1;
  const message = `Line ${line}, column ${column}: ${problem}`;
  return { ok: false, error: { message, position, length: end - position, line, column } };
}

function readGrammar(statements: readonly Statement[]): Grammar {
  if (statements.length === 0) throw new Mistake({ text: "", at: 0 }, "There are no rules. Write one as S → aS | b.");
  const vocabulary = new Vocabulary(statements);
  const rules: Rule[] = [];
  const leftSides = statements.map((statement) => {
    const left = vocabulary.read(statement.left);
    if (!left.some(isNonterminal)) {
      throw new Mistake(
        statement.left,
        "The left side has no nonterminal. Write one as a capital letter, or as <name>.",
      );
    }
    for (const alternative of statement.alternatives) {
      if (alternative.text !== "∅") rules.push({ left, right: vocabulary.read(alternative) });
    }
    return left;
  });

  const start = (leftSides.find((left) => left.length === 1) ?? leftSides[0].filter(isNonterminal))[0].name;
  const symbols = [...leftSides.flat(), ...rules.flatMap(({ right }) => right)];
  return {
    start,
    nonterminals: [...new Set([start, ...symbols.filter(isNonterminal).map(({ name }) => name)])],
    terminals: sortAlphabet(symbols.filter((symbol) => !isNonterminal(symbol)).map(({ name }) => name)),
    rules,
  };
}

function warningsFor({ nonterminals, terminals, rules }: Grammar): string[] {
  const names = new Set(nonterminals);
  const used = new Set(rules.flatMap(({ right }) => right.map(({ name }) => name)));
  const rewritten = new Set(rules.flatMap(({ left }) => left.map(({ name }) => name)));
  return nonterminals.flatMap((name) => {
    if (!rewritten.has(name)) return [`${name} has no rule, so it derives no word.`];
    const [, letter, digit] = /^([A-Z])(\d)$/.exec(name) ?? [];
    if (!used.has(name) || !names.has(letter) || !terminals.includes(digit)) return [];
    return [`${name} is read as one nonterminal. For ${letter} and then ${digit}, put a space between them.`];
  });
}
