import type { Automaton } from "../../diagram/types.ts";
import { Draft } from "../draft.ts";
import { joinLabel } from "../labels.ts";
import type { Reading, Writing } from "../types.ts";
import { arrowsOf, handlesOf, identifierOf, printable, warnOfLostSymbols, warnOfUnprintableNames } from "../writing.ts";
import { type Attributes, type DotGraph, labelText, parseDot } from "./dot-syntax.ts";
import { type GraphEdge, type GraphNode, readDrawnGraph } from "./drawn-graph.ts";

const USUAL_SHAPES = /^(?:circle|doublecircle|ellipse|oval|point|none|plain|plaintext)$/;

export function readDot(text: string): Reading {
  const graph = parseDot(text);
  const draft = new Draft();
  if (graph.hasAnotherGraph) draft.warn("What follows the first graph is ignored.");
  if (graph.strict)
    draft.warn("Every edge is read, though Graphviz draws one for each pair of nodes in a strict graph.");

  const nodes = [...graph.nodes].map(([id, attributes]) => toNode(id, attributes));
  readDrawnGraph(nodes, graph.edges.flatMap(toEdges), draft);
  const shapes = new Set<string>();
  for (const [id, attributes] of graph.nodes) {
    if (!draft.states.has(id)) continue;
    if (attributes.get("root") === "true") draft.starts.add(id);
    if (!draft.accepting.has(id)) shapes.add(attributes.get("shape")?.toLowerCase() ?? "ellipse");
  }
  for (const shape of shapes) {
    if (shapes.size > 1 && !USUAL_SHAPES.test(shape))
      draft.warn("A shape is not taken to mark a start or accepting state", shape);
  }
  draft.warnOfMissingMarks(
    "In DOT, mark it with an arrow from a node with shape=point.",
    "In DOT, mark one with shape=doublecircle or peripheries=2.",
  );
  return draft.finish();
}

function isInvisible(attributes: Attributes): boolean {
  return /invis/i.test(attributes.get("style") ?? "");
}

function toNode(id: string, attributes: Attributes): GraphNode {
  const shape = attributes.get("shape")?.toLowerCase() ?? "";
  const outlines = Number(attributes.get("peripheries") ?? (shape.startsWith("double") ? 2 : 1));
  const hidden = isInvisible(attributes) || outlines === 0 || /^(?:point|none|plain|plaintext)$/.test(shape);
  return { id, text: labelText(attributes.get("label") ?? id, id), hidden, accepting: outlines >= 2 };
}

function toEdges({ from, to, attributes }: DotGraph["edges"][number]): GraphEdge[] {
  if (isInvisible(attributes)) return [];
  const written = ["label", "xlabel", "texlbl", "taillabel", "headlabel"].map((key) => attributes.get(key));
  const label = labelText(written.find((candidate) => candidate?.trim()) ?? "");
  const direction = attributes.get("dir");
  return [
    ...(direction === "back" ? [] : [{ from, to, label }]),
    ...(direction === "back" || direction === "both" ? [{ from: to, to: from, label }] : []),
  ];
}

export function writeDot(automaton: Automaton): Writing {
  const nodeOf = handlesOf(automaton, identifierOf);
  const accepting = new Set(automaton.accepting);
  const lines = [
    "rankdir=LR;",
    "node [shape=circle];",
    ...automaton.states.map(
      ({ id, name }) =>
        `${nodeOf(id)} [label=${dotString(printable(name))}${accepting.has(id) ? ", shape=doublecircle" : ""}];`,
    ),
    ...(automaton.start === null
      ? []
      : ['start [shape=none, label="", width=0, height=0];', `start -> ${nodeOf(automaton.start)};`]),
    ...arrowsOf(automaton).map(
      ({ from, to, reads }) => `${nodeOf(from)} -> ${nodeOf(to)} [label=${dotString(joinLabel(reads))}];`,
    ),
  ];
  return {
    text: `digraph automaton {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`,
    warnings: [...warnOfLostSymbols(automaton), ...warnOfUnprintableNames(automaton)],
  };
}

function dotString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`;
}
