/** Writing an expression with the fewest brackets, so that `parseRegex` reads it back as the same language. */
import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import type { Regex, RegexNode } from "./regex.ts";
import { spellSymbol } from "./tokens.ts";

/** One or more is never a bare `+`, which could be read as union. */
const POSTFIX_SIGNS = { star: "*", plus: "⁺", optional: "?" };

/** Whether a child of this kind needs brackets under a parent of that kind. */
export function needsBrackets(child: RegexNode["kind"], parent: RegexNode["kind"]): boolean {
  return parent !== "union" && (child === "union" || (child === "concat" && parent !== "concat"));
}

/** The text of every node's subexpression. */
export function printNodes({ nodes }: Regex, notation: Notation = DEFAULT_NOTATION): string[] {
  const texts: string[] = [];
  for (const node of nodes) {
    const part = (child: number): string =>
      needsBrackets(nodes[child].kind, node.kind) ? `(${texts[child]})` : texts[child];
    if ("left" in node) texts.push(part(node.left) + (node.kind === "union" ? notation.union : "") + part(node.right));
    else if ("inner" in node) texts.push(part(node.inner) + POSTFIX_SIGNS[node.kind]);
    else if (node.kind === "symbol") texts.push(spellSymbol(node.symbol));
    else texts.push(node.kind === "empty" ? "∅" : notation.epsilon);
  }
  return texts;
}

export function printRegex(regex: Regex, notation: Notation = DEFAULT_NOTATION): string {
  return printNodes(regex, notation)[regex.nodes.length - 1];
}
