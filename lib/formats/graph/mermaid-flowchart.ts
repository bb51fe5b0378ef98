import { ID, type MermaidGraph, mermaidText } from "./mermaid-graph.ts";
import type { Scanner } from "./scanner.ts";

const TEXT = `( *"[^"]*" *|.*?)`;
const SHAPES = [
  ["(((", ")))"],
  ["((", "))"],
  ["([", "])"],
  ["[[", "]]"],
  ["[(", ")]"],
  ["{{", "}}"],
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  [">", "]"],
].map(([open, close]) => ({
  pattern: new RegExp(open.replace(/./g, "\\$&") + TEXT + close.replace(/./g, "\\$&"), "y"),
  accepting: open === "(((",
}));
const BARE_LINK = /(<?)(?:-{2,}>|={2,}>|-\.+->)/y;
const LINK_AROUND_TEXT = new RegExp(String.raw`(<?)(?:--|==|-\.)(?![-=.])${TEXT}(?:-{2,}>|={2,}>|\.+->)`, "y");
const LABEL = new RegExp(String.raw`\|${TEXT}\|`, "y");

export function readFlowchartStatement(scanner: Scanner, graph: MermaidGraph): void {
  if (scanner.take(/subgraph\b.*|end *(?=[;\n]|$)/y)) return;
  let sources = takeNodes(scanner, graph);
  for (;;) {
    if (scanner.take(/~{3,}/y)) {
      sources = takeNodes(scanner, graph);
      continue;
    }
    const link = scanner.take(BARE_LINK) ?? scanner.take(LINK_AROUND_TEXT);
    if (!link) break;
    const label = mermaidText(link[2] ?? scanner.take(LABEL)?.[1] ?? "");
    const targets = takeNodes(scanner, graph);
    for (const from of sources) {
      for (const to of targets) {
        graph.edges.push({ from, to, label });
        if (link[1]) graph.edges.push({ from: to, to: from, label });
      }
    }
    sources = targets;
  }
}

function takeNodes(scanner: Scanner, graph: MermaidGraph): Set<string> {
  const ids = new Set<string>();
  do ids.add(takeNode(scanner, graph));
  while (scanner.take(/&/y));
  return ids;
}

function takeNode(scanner: Scanner, graph: MermaidGraph): string {
  const node = graph.node(scanner.expect(ID, "a node")[0]);
  for (const { pattern, accepting } of SHAPES) {
    const shape = scanner.take(pattern);
    if (!shape) continue;
    // A later mention with a single outline is taken for brevity, not as a change of mind.
    node.accepting ||= accepting;
    node.text = mermaidText(shape[1]);
    break;
  }
  const settings = scanner.take(/@\{((?:"[^"]*"|[^"}])*)\}/y)?.[1];
  if (settings !== undefined) {
    const shape = /shape: *"?([\w-]+)/.exec(settings)?.[1] ?? "";
    node.accepting ||= /^(?:dbl-circ|double-circle)$/.test(shape);
    node.hidden ||= /^(?:sm-circ|small-circle|start|f-circ|filled-circle|junction|text)$/.test(shape);
    node.text = mermaidText(/label: *("[^"]*"|[^,]*)/.exec(settings)?.[1] ?? node.text);
  }
  graph.takeClass(scanner, node.id);
  return node.id;
}
