import { sortAlphabet } from "../../automata/symbols.ts";
import { type GrammarSymbol, isNonterminal, nonterminal, type Rule, terminal } from "../../grammar/grammar.ts";
import { readThompson } from "../expression.ts";
import { machineOfGrammar } from "../grammar.ts";
import { FormatError, type Reading } from "../types.ts";
import { quoteAll } from "../wording.ts";
import { EMPTY_WORD_SIGN } from "./labels.ts";
import { childOf, childrenOf, textOf, type XmlElement } from "./xml.ts";

/** In JFLAP, + is always union and ! is the empty word. */
export function readJflapExpression(structure: XmlElement): Reading {
  if (!childOf(structure, "expression")) throw new FormatError("This JFLAP file has no <expression>.");
  const expression = textOf(structure, "expression");
  const reading = readThompson(expression.replaceAll("!", "ε") || "ε", "union");
  const signs = new Set(expression.match(/[|?^∪∨⁺ϕ·\\ ]/g));
  const warnings = [
    ...(expression === "" ? ["The expression is empty, and is read as the empty word."] : []),
    ...(expression.includes("+") ? ["+ is read as union, as in JFLAP."] : []),
    ...(signs.size > 0
      ? [`JFLAP itself takes these for letters, but they are read as in a textbook: ${quoteAll(signs)}.`]
      : []),
  ];
  return { ...reading, warnings };
}

/** In JFLAP, each capital letter is a nonterminal, and the first rule's is the start. */
export function readJflapGrammar(structure: XmlElement): Reading {
  const warnings = new Set<string>();
  const symbolsOf = (side: string): GrammarSymbol[] => {
    if (/\s/.test(side)) warnings.add("Spaces in a rule are dropped, though JFLAP itself reads them as letters.");
    const symbols = [...side.replace(/\s/g, "").normalize("NFC")];
    const kept = symbols.filter((symbol) => !EMPTY_WORD_SIGN.test(symbol));
    if (kept.length < symbols.length)
      warnings.add("λ or ε in a rule is read as the empty word, though JFLAP itself treats it as a letter.");
    return kept.map((symbol) => (/\p{Lu}/u.test(symbol) ? nonterminal(symbol) : terminal(symbol)));
  };
  const rules = childrenOf(structure, "production").flatMap((production): Rule[] => {
    const left = symbolsOf(textOf(production, "left"));
    if (!left.some(isNonterminal)) throw new FormatError("A rule of this grammar has no capital letter on its left.");
    const written = textOf(production, "right");
    const alternatives = /^[^|]+(?:\|[^|]+)+$/.test(written) ? written.split("|") : [written];
    if (alternatives.length > 1)
      warnings.add("| in a rule is read as “or”, though JFLAP itself treats it as a letter.");
    return alternatives.map((right) => ({ left, right: symbolsOf(right.trim()) }));
  });
  if (rules.length === 0) throw new FormatError("This JFLAP grammar has no rules.");

  const symbols = rules.flatMap(({ left, right }) => [...left, ...right]);
  const nonterminals = [...new Set(symbols.filter(isNonterminal).map(({ name }) => name))];
  const terminals = sortAlphabet(symbols.filter((symbol) => !isNonterminal(symbol)).map(({ name }) => name));
  const [start] = nonterminals;
  if (start !== "S" && nonterminals.includes("S"))
    warnings.add(`The start is ${start}, whose rule comes first, and not S.`);
  return machineOfGrammar({ start, nonterminals, terminals, rules }, [...warnings]);
}
