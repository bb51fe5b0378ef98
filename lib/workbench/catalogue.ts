import type { Notation } from "../notation.ts";

export const GROUPS = [
  "Running",
  "Tidying",
  "Determinizing and minimizing",
  "Expressions",
  "Operations",
  "Grammars",
  "Comparing",
] as const;

interface Entry {
  readonly group: (typeof GROUPS)[number];
  readonly title: string;
  /** What is said before the first step. */
  readonly idea: string;
  readonly takesTwo?: true;
}

const ENTRIES = {
  run: {
    group: "Running",
    title: "Run a word",
    idea: "An NFA follows every path at once, and accepts if at least one of them ends in an accepting state.",
  },
  closure: {
    group: "Running",
    title: "ε-closure and move",
    idea: "A move follows one arrow on a symbol; the ε-closure then adds whatever ε-arrows reach for free.",
  },
  "word-labels": {
    group: "Tidying",
    title: "Split word labels",
    idea: "An arrow that reads a word is short for a chain of arrows that read one symbol each.",
  },
  "epsilon-removal": {
    group: "Tidying",
    title: "Remove ε-arrows",
    idea: "Each state takes over the arrows of its ε-closure, after which no word needs an ε-arrow.",
  },
  completion: {
    group: "Tidying",
    title: "Complete a DFA",
    idea: "Every missing arrow goes to one new state, which rejects and is never left.",
  },
  trimming: {
    group: "Tidying",
    title: "Trim useless states",
    idea: "A state matters only if it lies on a path from the start to an accepting state.",
  },
  subset: {
    group: "Determinizing and minimizing",
    title: "Subset construction",
    idea: "Each state of the DFA is a set: all the states that the NFA could be in after the same word.",
  },
  "table-filling": {
    group: "Determinizing and minimizing",
    title: "Table filling",
    idea: "Mark each pair of states that some word tells apart; the pairs that are never marked can merge.",
  },
  hopcroft: {
    group: "Determinizing and minimizing",
    title: "Hopcroft's algorithm",
    idea: "Begin with all the states in one block, and split a block whenever its states behave differently.",
  },
  brzozowski: {
    group: "Determinizing and minimizing",
    title: "Brzozowski's algorithm",
    idea: "Reverse, build the reachable subsets, and do both again: what comes out is the minimal DFA.",
  },
  thompson: {
    group: "Expressions",
    title: "Expression to NFA",
    idea: "The parse tree proves that this is an expression, and each of its nodes becomes one piece of the NFA.",
  },
  elimination: {
    group: "Expressions",
    title: "Machine to expression",
    idea: "Let arrows read expressions, and remove the states one by one until a single arrow is left.",
  },
  union: {
    group: "Operations",
    title: "Union",
    takesTwo: true,
    idea: "A word is in the union if either machine accepts it, so the NFA guesses which.",
  },
  concatenation: {
    group: "Operations",
    title: "Concatenation",
    takesTwo: true,
    idea: "The NFA guesses where the first machine's word ends and the second's begins.",
  },
  star: {
    group: "Operations",
    title: "Star",
    idea: "The star holds any number of the machine's words in a row, even none.",
  },
  product: {
    group: "Operations",
    title: "Product",
    takesTwo: true,
    idea: "Run two DFAs side by side: each state of the product is a pair, one state from each.",
  },
  complement: {
    group: "Operations",
    title: "Complement",
    idea: "Swapping accepting and rejecting states works only if every word has exactly one path.",
  },
  reversal: { group: "Operations", title: "Reversal", idea: "To read each word backwards, walk each path backwards." },
  "grammar-type": {
    group: "Grammars",
    title: "Type and first words",
    idea: "A grammar's type depends only on the form of its rules.",
  },
  "grammar-to-machine": {
    group: "Grammars",
    title: "Grammar to machine",
    idea: "In a Type 3 grammar a nonterminal acts as a state, and a rule as an arrow.",
  },
  "machine-to-grammar": {
    group: "Grammars",
    title: "Machine to grammar",
    idea: "Each state gets a nonterminal that derives the words which lead from it to acceptance.",
  },
  compare: {
    group: "Comparing",
    title: "Compare two languages",
    takesTwo: true,
    idea: "Either the two have the same words, or there is a shortest word on which they differ.",
  },
} satisfies Record<string, Entry>;

export type ConstructionId = keyof typeof ENTRIES;
export const CONSTRUCTIONS: Record<ConstructionId, Entry> = ENTRIES;
export const CONSTRUCTION_IDS = Object.keys(ENTRIES) as ConstructionId[];

/** For the product's own wording, which is written with ε. Never for what someone typed. */
export function inNotation(text: string, { epsilon }: Notation): string {
  return text.replaceAll("ε", epsilon);
}

export function titleOf(id: ConstructionId, notation: Notation): string {
  return inNotation(CONSTRUCTIONS[id].title, notation);
}
