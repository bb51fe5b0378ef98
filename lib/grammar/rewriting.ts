/** The words of any grammar, by rewriting sentential forms breadth first. */
import { type Budget, done, type Outcome, overBudget } from "../automata/budget.ts";
import { type Grammar, type GrammarSymbol, nonterminal } from "./grammar.ts";

const WORK = "Listing the grammar's words";
const STEPS_PER_FORM = 100;
/** A form is a string with one character for each symbol, taken from a range in which all are two units long. */
const FIRST_CODE = 0x10000;

/**
 * In no particular order. Where no rule shortens a form, those longer than `maxLength` can be dropped. Otherwise none
 * can, and the search ends only if the forms run out, or the budget does.
 */
export function rewrittenWords(
  grammar: Grammar,
  maxLength: number,
  shrinks: boolean,
  budget: Budget,
): Outcome<string[]> {
  const { terminals, nonterminals } = grammar;
  const keys = [...terminals.map((name) => `terminal${name}`), ...nonterminals.map((name) => `nonterminal${name}`)];
  const codes = new Map(keys.map((key, index) => [key, String.fromCodePoint(FIRST_CODE + index)]));
  const encode = (side: readonly GrammarSymbol[]): string =>
    side.map(({ kind, name }) => codes.get(kind + name)).join("");
  const rules = grammar.rules.map(({ left, right }) => [encode(left), encode(right)]);

  const forms = new Set([encode([nonterminal(grammar.start)])]);
  const words: string[] = [];
  let steps = 0;
  for (const form of forms) {
    const letters = Array.from(form, (code) => terminals[(code.codePointAt(0) ?? 0) - FIRST_CODE]);
    if (letters.length <= maxLength && letters.every(Boolean)) words.push(letters.join(""));
    steps += (rules.length + 8) * (form.length + 8);
    for (const [left, right] of rules) {
      if (!shrinks && form.length - left.length + right.length > 2 * maxLength) continue;
      for (let at = form.indexOf(left); at >= 0 && steps <= budget.steps; at = form.indexOf(left, at + 2)) {
        forms.add(form.slice(0, at) + right + form.slice(at + left.length));
        steps += STEPS_PER_FORM + 2 * (form.length + right.length);
      }
    }
    if (forms.size > budget.states) return overBudget(WORK, budget, "states");
    if (steps > budget.steps) return overBudget(WORK, budget, "steps");
  }
  return done(words);
}
