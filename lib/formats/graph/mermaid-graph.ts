import type { Draft } from "../draft.ts";
import { characterOfEntity, stripTags } from "../markup.ts";
import type { GraphEdge, GraphNode } from "./drawn-graph.ts";
import type { Scanner } from "./scanner.ts";

export const ID = /[\p{L}\p{N}_'′]+(?:[-.][\p{L}\p{N}_]+)*/uy;
const ACCEPTING_WORD = /^(?:accept|final)/i;
const HIDING_STYLE =
  /display:\s*none|visibility:\s*hidden|stroke:\s*(?:none|transparent)|(?:opacity|stroke-width):\s*0(?![.\d])/;

/** What the two kinds of Mermaid diagram have in common: nodes, edges, and the statements that style them. */
export class MermaidGraph {
  readonly nodes = new Map<string, GraphNode>();
  readonly edges: GraphEdge[] = [];
  private readonly classes: [id: string, className: string][] = [];
  private readonly hiddenClasses = new Set<string>();
  private readonly hiddenNodes = new Set<string>();

  node(id: string): GraphNode {
    const node = this.nodes.get(id) ?? { id, text: id, hidden: false, accepting: false };
    this.nodes.set(id, node);
    return node;
  }

  /** Reads a `:::className` after a node, if there is one. */
  takeClass(scanner: Scanner, id: string): void {
    const className = scanner.take(/:::\s*(\w+)/y)?.[1];
    if (className) this.classes.push([id, className]);
  }

  /** Reads a statement that only affects the look, if one comes next. */
  takeStyling(scanner: Scanner): boolean {
    const styling = scanner.take(/(classDef|class|style) +([^\s,]+(?:, *[^\s,]+)*) +(\w[^\n;]*)/y);
    if (!styling)
      return (
        scanner.take(/(?:direction +\w+|(?:linkStyle|click|hide) +\w.*|acc(?:Title|Descr) *(?::.*|\{[^}]*\}))/y) !==
        null
      );
    const [, keyword, names, value] = styling;
    for (const name of names.split(/, */)) {
      if (keyword === "class") this.classes.push([name, value.trim()]);
      else if (HIDING_STYLE.test(value)) (keyword === "style" ? this.hiddenNodes : this.hiddenClasses).add(name);
    }
    return true;
  }

  /** Styles may come before or after what they style, so they are applied last. */
  applyStyles(draft: Draft): void {
    for (const [id, className] of this.classes) {
      const node = this.nodes.get(id);
      if (this.hiddenClasses.has(className)) this.hiddenNodes.add(id);
      if (!node || node.accepting || !ACCEPTING_WORD.test(className)) continue;
      node.accepting = true;
      draft.warn("A state is taken to be accepting from the name of its class", id);
    }
    for (const node of this.nodes.values()) {
      if (node.accepting || node.text === node.id || !ACCEPTING_WORD.test(node.text)) continue;
      if (!this.edges.some(({ from, to }) => from === node.id && this.nodes.get(to)?.hidden)) {
        draft.warn("A state's description does not make it accepting", node.text);
      }
    }
    // A style can hide the source of a start arrow; a state without an outline is still a state.
    const entered = new Set(this.edges.map(({ to }) => to));
    for (const node of this.nodes.values()) node.hidden ||= this.hiddenNodes.has(node.id) && !entered.has(node.id);
  }
}

/** The text that Mermaid draws. */
export function mermaidText(written: string): string {
  const text = stripTags(written.trim().replace(/^"([^"]*)"$/, "$1")).replace(/\\n(?![a-z]{2})/g, "\n");
  return text.replace(
    /&(#?\w+);|#(\w+);/g,
    (entity, html?: string, own?: string) => characterOfEntity(html ?? own?.replace(/^(?=\d)/, "#") ?? "") ?? entity,
  );
}
