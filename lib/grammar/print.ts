/** Writing a grammar so that `parseGrammar` reads it back with the same rules. */
import { JOINING } from "../automata/symbols.ts";
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { type Grammar, type GrammarSymbol, isNonterminal, nonterminal, type Rule } from "./grammar.ts";

const PLAIN_NAME = /^[A-Z](?:_\d+)?'*$/;
const SPECIAL = /[A-Z|∣;,<>⟨⟩→⟶⇒=/#\\"“‘'′’_₀-₉εϵλΛ∅\r\n]/u;
/** What would be read as something else if its symbols stood close together. */
const RUNS_TOGETHER = /_\d+ \d|^e p s( i l o n)?$|^l a m b d a$/;

export function printSymbol({ kind, name }: GrammarSymbol): string {
  if (kind === "nonterminal") return PLAIN_NAME.test(name) ? name : `<${name}>`;
  if (/[^\S\r\n]/.test(name)) return `"${name}"`;
  if (/[\r\n]/.test(name)) return `\\${name}ε`;
  return SPECIAL.test(name) || JOINING.test(name) ? `\\${name}` : name;
}

function printSide(side: readonly GrammarSymbol[], notation: Notation, spell = printSymbol): string {
  const spaced = side.map(spell).join(" ");
  return RUNS_TOGETHER.test(spaced) ? spaced : side.map(spell).join("") || notation.epsilon;
}

export function printRule({ left, right }: Rule, notation: Notation = DEFAULT_NOTATION): string {
  return `${printSide(left, notation)} → ${printSide(right, notation)}`;
}

/** One line for each left side, the start's first. A start with no rule is written `S → ∅`. */
export function printGrammar(grammar: Grammar, notation: Notation = DEFAULT_NOTATION): string {
  // A plain capital and a name in brackets are told by the left sides, so one grammar keeps to one style.
  const bracketed = !grammar.nonterminals.every((name) => PLAIN_NAME.test(name));
  const spell = (symbol: GrammarSymbol): string =>
    bracketed && isNonterminal(symbol) ? `<${symbol.name}>` : printSymbol(symbol);
  const lines = new Map<string, string[]>([[spell(nonterminal(grammar.start)), []]]);
  for (const rule of grammar.rules) {
    const left = rule.left.map(spell).join(rule.left.slice(1).some(({ name }) => /\d/.test(name)) ? " " : "");
    const alternatives = lines.get(left) ?? [];
    alternatives.push(printSide(rule.right, notation, spell));
    lines.set(left, alternatives);
  }
  return [...lines].map(([left, alternatives]) => `${left} → ${alternatives.join(" | ") || "∅"}`).join("\n");
}
