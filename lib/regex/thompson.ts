/**
 * Thompson's construction. Each node's piece has one entry and one exit, and every node but a concatenation adds those
 * two states. A piece's states are numbered from left to right, from its entry to its exit. Linear.
 */
import { createNfa, EPSILON, flagsOf, type Nfa } from "../automata/machine.ts";
import { indexSymbols, sortAlphabet } from "../automata/symbols.ts";
import { childrenOf, type Regex, type RegexNode, regexAlphabet } from "./regex.ts";

export interface Piece {
  readonly entry: number;
  readonly exit: number;
}

/** One piece for each node. */
export function layOutPieces({ nodes }: Regex): Piece[] {
  const sizes: number[] = [];
  for (const node of nodes) {
    sizes.push(childrenOf(node).reduce((sum, child) => sum + sizes[child], node.kind === "concat" ? 0 : 2));
  }
  const entries = nodes.map(() => 0);
  for (let index = nodes.length - 1; index >= 0; index--) {
    let free = entries[index] + (nodes[index].kind === "concat" ? 0 : 1);
    for (const child of childrenOf(nodes[index])) {
      entries[child] = free;
      free += sizes[child];
    }
  }
  return entries.map((entry, index) => ({ entry, exit: entry + sizes[index] - 1 }));
}

/** The arrows that a node adds, as source and target. A symbol's reads that symbol, and all others read ε. */
export function linksOf(node: RegexNode, { entry, exit }: Piece, pieces: readonly Piece[]): [number, number][] {
  if (node.kind === "concat") return [[pieces[node.left].exit, pieces[node.right].entry]];
  const links: [number, number][] = [];
  for (const child of childrenOf(node)) links.push([entry, pieces[child].entry], [pieces[child].exit, exit]);
  if (node.kind === "star" || node.kind === "plus") links.push([pieces[node.inner].exit, pieces[node.inner].entry]);
  if (!["empty", "union", "plus"].includes(node.kind)) links.push([entry, exit]);
  return links;
}

/** The alphabet is the expression's own symbols and `extraSymbols`. */
export function regexToNfa(regex: Regex, extraSymbols: readonly string[] = []): Nfa {
  const alphabet = sortAlphabet([...regexAlphabet(regex), ...extraSymbols]);
  const symbolOf = indexSymbols(alphabet);
  const pieces = layOutPieces(regex);
  const arrows: number[] = [];
  regex.nodes.forEach((node, index) => {
    const symbol = node.kind === "symbol" ? symbolOf.get(node.symbol) : undefined;
    for (const [from, to] of linksOf(node, pieces[index], pieces)) arrows.push(from, symbol ?? EPSILON, to);
  });
  const { entry, exit } = pieces[pieces.length - 1];
  return createNfa({ alphabet, starts: [entry], accepting: flagsOf(exit + 1, [exit]), arrows });
}
