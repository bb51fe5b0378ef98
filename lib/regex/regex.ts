import { sortAlphabet } from "../automata/symbols.ts";

/** A stretch of typed text, in UTF-16 units from 0, as `setSelectionRange` counts. */
export interface Span {
  readonly position: number;
  readonly length: number;
}

export type Leaf = { readonly kind: "empty" | "epsilon" } | { readonly kind: "symbol"; readonly symbol: string };
export type Postfix = "star" | "plus" | "optional";

/** `left`, `right` and `inner` are places in the list of nodes. A parsed node has the `span` that it was read from. */
export type RegexNode = { readonly span?: Span } & (
  | Leaf
  | { readonly kind: "union" | "concat"; readonly left: number; readonly right: number }
  | { readonly kind: Postfix; readonly inner: number }
);

/** A parse tree as a flat list, children before parents and the root last, so that no depth needs recursion. */
export interface Regex {
  readonly nodes: readonly RegexNode[];
}

export function childrenOf(node: RegexNode): number[] {
  if ("left" in node) return [node.left, node.right];
  return "inner" in node ? [node.inner] : [];
}

export function regexAlphabet({ nodes }: Regex): string[] {
  return sortAlphabet(nodes.flatMap((node) => (node.kind === "symbol" ? [node.symbol] : [])));
}
