/**
 * The words of a context-free grammar, length by length. Rules are cut into pairs, X → Y Z. A word of X is then a
 * shorter word of Y and a shorter word of Z, or a whole word of one of them where the other can vanish. The second kind
 * is passed on through a worklist, so unit rules, ε-rules and their cycles need no normal form.
 */
import { type Budget, done, type Outcome, overBudget } from "../automata/budget.ts";
import { type Grammar, type GrammarSymbol, nonterminal } from "./grammar.ts";

const STEPS_PER_WORD = 60;
const STEPS_PER_KEPT_WORD = 150;

interface Variable {
  readonly pairs: (readonly [Variable, Variable])[];
  /** The pairs that this is a part of: their owner, and the other part. */
  readonly uses: (readonly [Variable, Variable])[];
  /** By length. */
  readonly words: Set<string>[];
  terminal?: string;
}

function createVariable(): Variable {
  return { pairs: [], uses: [], words: [] };
}

/** The variables that the start can reach, the start first, and the one that stands for ε. */
function cutIntoPairs({ start, rules }: Grammar): { variables: Variable[]; nothing: Variable } {
  const nothing = createVariable();
  const known = new Map<string, Variable>();
  const variableOf = ({ kind, name }: GrammarSymbol): Variable => {
    const variable = known.get(kind + name) ?? {
      ...createVariable(),
      terminal: kind === "terminal" ? name : undefined,
    };
    known.set(kind + name, variable);
    return variable;
  };
  for (const { left, right } of rules) {
    let owner = variableOf(left[0]);
    for (const symbol of right.slice(0, -2)) {
      const rest = createVariable();
      owner.pairs.push([variableOf(symbol), rest]);
      owner = rest;
    }
    const [first = nothing, second = nothing] = right.slice(-2).map(variableOf);
    owner.pairs.push([first, second]);
  }
  const reached = new Set([variableOf(nonterminal(start)), nothing]);
  for (const owner of reached) {
    for (const [first, second] of owner.pairs) {
      first.uses.push([owner, second]);
      second.uses.push([owner, first]);
      reached.add(first).add(second);
    }
  }
  return { variables: [...reached], nothing };
}

/** In no particular order. */
export function contextFreeWords(grammar: Grammar, maxLength: number, budget: Budget): Outcome<string[]> {
  const { variables, nothing } = cutIntoPairs(grammar);
  let steps = 0;
  for (let length = 0; length <= maxLength; length++) {
    for (const variable of variables) variable.words.push(new Set());
    steps += variables.length * STEPS_PER_KEPT_WORD;
    const fresh: [Variable, string][] = [];
    const add = (variable: Variable, word: string): void => {
      steps += STEPS_PER_WORD + length;
      if (variable.words[length].has(word)) return;
      steps += STEPS_PER_KEPT_WORD;
      variable.words[length].add(word);
      fresh.push([variable, word]);
    };

    if (length === 0) add(nothing, "");
    for (const variable of variables) {
      if (length === 1 && variable.terminal) add(variable, variable.terminal);
      steps += variable.pairs.length * length * 4;
      for (const word of joinedWords(variable, length)) {
        if (steps > budget.steps) break;
        add(variable, word);
      }
      if (steps > budget.steps) break;
    }
    for (const [variable, word] of fresh) {
      if (steps > budget.steps) break;
      steps += variable.uses.length;
      for (const [owner, other] of variable.uses) if (other.words[0].size > 0) add(owner, word);
    }
    if (steps > budget.steps) return overBudget("Listing the grammar's words", budget, "steps");
  }
  return done(variables[0].words.flatMap((words) => [...words]));
}

function* joinedWords({ pairs }: Variable, length: number): Generator<string> {
  for (const [first, second] of pairs) {
    for (let cut = 1; cut < length; cut++) {
      if (second.words[length - cut].size === 0) continue;
      for (const head of first.words[cut]) for (const tail of second.words[length - cut]) yield head + tail;
    }
  }
}
