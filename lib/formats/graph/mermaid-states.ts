import { ID, type MermaidGraph, mermaidText } from "./mermaid-graph.ts";
import type { Scanner } from "./scanner.ts";

/** Reads one statement of a `stateDiagram`. */
export function readStateStatement(scanner: Scanner, graph: MermaidGraph): void {
  if (scanner.take(/note +(?:left|right) +of +[^\n:]+(?::.*|\n[\s\S]*?end note)/y)) return;
  if (scanner.take(/state +(?![-: ])/y)) {
    const description = scanner.take(/("[^"]*") +as +/y)?.[1];
    const node = graph.node(scanner.expect(ID, "a state")[0]);
    if (description) node.text = mermaidText(description);
    if (scanner.take(/\{|<<|\[\[/y))
      scanner.fail("nested states, choices and forks are not part of a finite automaton");
    return;
  }
  const from = takeState(scanner, graph, "[*] start");
  const to = scanner.take(/-->/y) ? takeState(scanner, graph, "[*] end") : undefined;
  const text = scanner.take(/:(.*)/y)?.[1].replace(/\s%%.*/, "");
  if (to !== undefined) graph.edges.push({ from, to, label: mermaidText(withoutTerminator(text ?? "")) });
  else if (text !== undefined) graph.node(from).text = mermaidText(text);
}

function withoutTerminator(text: string): string {
  return /[#&]\w+;\s*$|^\s*;\s*$/.test(text) ? text : text.trimEnd().replace(/;$/, "");
}

/** `[*]` is the start mark on the left of an arrow and the end mark on its right. */
function takeState(scanner: Scanner, graph: MermaidGraph, markId: string): string {
  const isMark = scanner.take(/\[\*\]/y) !== null;
  const node = graph.node(isMark ? markId : scanner.expect(ID, "a state")[0]);
  node.hidden = isMark;
  graph.takeClass(scanner, node.id);
  return node.id;
}
