/** The Chomsky type of a grammar: the highest whose form all its rules have. It is about the rules, not the language. */
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { type Grammar, isContextFree, isNonterminal, type Rule } from "./grammar.ts";
import { printRule } from "./print.ts";

export interface Classification {
  readonly type: 0 | 1 | 2 | 3;
  /** For Type 3, the end at which the nonterminals stand. A grammar that is both is called right-linear. */
  readonly linear: "right" | "left" | null;
  readonly reason: string;
  /** The rules, by their place in the grammar, that keep it from the next type. */
  readonly culprits: readonly number[];
}

function isRightLinear({ right }: Rule): boolean {
  return !right.slice(0, -1).some(isNonterminal);
}

function isLeftLinear({ right }: Rule): boolean {
  return !right.slice(1).some(isNonterminal);
}

type Show = (rule: number) => string;

export function classifyGrammar(grammar: Grammar, notation: Notation = DEFAULT_NOTATION): Classification {
  const show: Show = (rule) => printRule(grammar.rules[rule], notation);
  const inContext = grammar.rules.findIndex((rule) => !isContextFree(rule));
  return inContext < 0 ? classifyContextFree(grammar, show) : classifyInContext(grammar, inContext, show);
}

function classifyContextFree({ rules }: Grammar, show: Show): Classification {
  const notRight = rules.findIndex((rule) => !isRightLinear(rule));
  const notLeft = rules.findIndex((rule) => !isLeftLinear(rule));
  if (notRight < 0 || notLeft < 0) {
    const linear = notRight < 0 ? "right" : "left";
    const reason = `Every rule rewrites one nonterminal as terminals with at most one nonterminal, at the ${linear} end, so the grammar is ${linear}-linear.`;
    return { type: 3, linear, reason, culprits: [] };
  }
  const typeTwo = (culprits: number[], problem: string): Classification => {
    const reason = `Every left side is one nonterminal, so the grammar is context-free. It is not Type 3, because ${problem}.`;
    return { type: 2, linear: null, reason, culprits };
  };
  const neither = rules.findIndex((rule) => !isRightLinear(rule) && !isLeftLinear(rule));
  if (neither < 0) {
    return typeTwo(
      [notLeft, notRight],
      `it mixes the right-linear ${show(notLeft)} with the left-linear ${show(notRight)}`,
    );
  }
  const several = rules[neither].right.filter(isNonterminal).length > 1;
  const problem = several
    ? "more than one nonterminal on its right side"
    : "terminals on both sides of its nonterminal";
  return typeTwo([neither], `${show(neither)} has ${problem}`);
}

function classifyInContext({ start, rules }: Grammar, inContext: number, show: Show): Classification {
  const erasesStart = (rule: Rule): boolean =>
    isContextFree(rule) && rule.left[0].name === start && rule.right.length === 0;
  const shrinking = rules.findIndex((rule) => rule.right.length < rule.left.length && !erasesStart(rule));
  const erasing = rules.findIndex(erasesStart);
  const reusing = rules.findIndex(({ right }) =>
    right.some((symbol) => isNonterminal(symbol) && symbol.name === start),
  );
  const context = `the left side of ${show(inContext)} is more than one nonterminal alone`;
  const typeZero = (culprits: number[], problem: string): Classification => {
    const reason = `The grammar is unrestricted. It is not Type 2, because ${context}, and not Type 1, because ${problem}.`;
    return { type: 0, linear: null, reason, culprits };
  };

  if (shrinking >= 0) return typeZero([shrinking], `${show(shrinking)} has a right side shorter than its left`);
  if (erasing >= 0 && reusing >= 0) {
    const problem = `${show(erasing)} is allowed only if ${start} is on no right side, and it is in ${show(reusing)}`;
    return typeZero([erasing, reusing], problem);
  }
  const exception = erasing < 0 ? "" : ` (but for ${show(erasing)}, allowed as ${start} is on no right side)`;
  const reason = `No right side is shorter than its left${exception}, so the grammar is context-sensitive. It is not Type 2, because ${context}.`;
  return { type: 1, linear: null, reason, culprits: [inContext] };
}
