import type { Automaton } from "../../diagram/types.ts";
import { Draft } from "../draft.ts";
import { joinLabel } from "../labels.ts";
import { MERMAID_OPENING } from "../recognise.ts";
import type { Reading, Writing } from "../types.ts";
import { arrowsOf, handlesOf, identifierOf, printable, warnOfLostSymbols, warnOfUnprintableNames } from "../writing.ts";
import { readDrawnGraph } from "./drawn-graph.ts";
import { readFlowchartStatement } from "./mermaid-flowchart.ts";
import { MermaidGraph } from "./mermaid-graph.ts";
import { readStateStatement } from "./mermaid-states.ts";
import { Scanner } from "./scanner.ts";

export function readMermaid(text: string): Reading {
  const opening = MERMAID_OPENING.exec(text);
  const isStateDiagram = opening?.[0].includes("stateDiagram");
  const scanner = new Scanner(text, "Mermaid", /[^\S\n]+|%%.*/y, (opening?.index ?? 0) + (opening?.[0].length ?? 0));
  const graph = new MermaidGraph();
  while (!scanner.done) {
    if (scanner.take(/[;\n]+/y) || graph.takeStyling(scanner)) continue;
    (isStateDiagram ? readStateStatement : readFlowchartStatement)(scanner, graph);
    scanner.expect(/[;\n]|$/y, "an arrow such as “-->”, or the end of the line");
  }

  const draft = new Draft();
  graph.applyStyles(draft);
  readDrawnGraph([...graph.nodes.values()], graph.edges, draft);
  if (isStateDiagram) draft.warnOfMissingMarks("Mark it with “[*] --> q0”.", "Mark one with “q1 --> [*]”.");
  else draft.warnOfMissingMarks("Mark it with “start --> q0”.", "Mark one as “q1(((q1)))”.");
  return draft.finish();
}

/** A flowchart, since only that kind of diagram has double circles. */
export function writeMermaid(automaton: Automaton): Writing {
  const nodeOf = handlesOf(automaton, identifierOf);
  const accepting = new Set(automaton.accepting);
  const lines = [
    ...automaton.states.map(({ id, name }) => {
      const text = mermaidString(printable(name) || " ");
      return accepting.has(id) ? `${nodeOf(id)}(((${text})))` : `${nodeOf(id)}((${text}))`;
    }),
    ...(automaton.start === null
      ? []
      : [`start[" "] --> ${nodeOf(automaton.start)}`, "style start fill:none,stroke:none"]),
    ...arrowsOf(automaton).map(
      ({ from, to, reads }) => `${nodeOf(from)} -->|${mermaidString(joinLabel(reads))}| ${nodeOf(to)}`,
    ),
  ];
  return {
    text: `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`,
    warnings: [...warnOfLostSymbols(automaton), ...warnOfUnprintableNames(automaton)],
  };
}

/** Mermaid reads HTML, Markdown and maths even between quotes, so all but the safest signs are written as entities. */
function mermaidString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ,{}∅']/gu, (sign) => `#${sign.codePointAt(0)};`)}"`;
}
