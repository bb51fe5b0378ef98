/**
 * From a Type-3 grammar to an NFA: a state for each nonterminal and an arrow for each rule. Right-linear, A → wB is an
 * arrow from A to B on w, and A → w ends in one added accepting state. Left-linear, A → Bw is an arrow from B to A, and
 * A → w begins at one added start state.
 */
import type { Nfa } from "../automata/machine.ts";
import { createStateMaker } from "../automata/names.ts";
import { sortAlphabet } from "../automata/symbols.ts";
import { nfaOf } from "../diagram/check.ts";
import type { Automaton, Transition } from "../diagram/types.ts";
import { classifyGrammar } from "./classify.ts";
import { type Grammar, isNonterminal } from "./grammar.ts";

export interface GrammarMachine {
  /** A nonterminal's state has its name as id. Arrows may read words. */
  readonly automaton: Automaton;
  /** Each rule's arrow, or null for a right-linear A → ε, which makes A accept. */
  readonly arrowOfRule: readonly (Transition | null)[];
}

/** Null unless the grammar is Type 3. */
export function grammarToAutomaton(grammar: Grammar): GrammarMachine | null {
  const { linear } = classifyGrammar(grammar);
  if (!linear) return null;
  const named = grammar.nonterminals.map((name) => ({ id: name, name }));
  const added = createStateMaker(named)(linear === "right" ? "end" : "begin");
  const accepting = new Set([linear === "right" ? added.id : grammar.start]);

  const arrowOfRule = grammar.rules.map(({ left: [{ name }], right }): Transition | null => {
    const other = right.find(isNonterminal)?.name ?? added.id;
    const read = right.flatMap((symbol) => (isNonterminal(symbol) ? [] : [symbol.name])).join("");
    if (linear === "left") return { from: other, read, to: name };
    if (right.length > 0) return { from: name, read, to: other };
    accepting.add(name);
    return null;
  });
  const transitions = arrowOfRule.filter((arrow) => arrow !== null);
  const needsEnd = transitions.some(({ to }) => to === added.id);
  const states = linear === "left" ? [added, ...named] : needsEnd ? [...named, added] : named;
  const automaton = {
    // Side by side, a letter and a combining mark become one new symbol.
    alphabet: sortAlphabet([...grammar.terminals, ...transitions.flatMap(({ read }) => [...read.normalize("NFC")])]),
    states,
    start: linear === "right" ? grammar.start : added.id,
    accepting: states.map(({ id }) => id).filter((id) => accepting.has(id)),
    transitions,
  };
  return { automaton, arrowOfRule };
}

/** Null unless the grammar is Type 3. */
export function grammarToNfa(grammar: Grammar): Nfa | null {
  const made = grammarToAutomaton(grammar);
  return made && nfaOf(made.automaton);
}
