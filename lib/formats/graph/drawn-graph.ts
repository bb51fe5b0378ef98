import { readFileLabel } from "../doubtful-labels.ts";
import type { Draft } from "../draft.ts";
import { plainText } from "../markup.ts";

export interface GraphNode {
  readonly id: string;
  text: string;
  /** Drawn as a dot, as bare text or not at all. */
  hidden: boolean;
  accepting: boolean;
}

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

const START_WORD = /^_*(?:start|init(?:ial)?|in[ií]cio|ini|begin|entry|d[ée]but)(?:[ _]?(?:state|node|arrow))?\d*_*$/i;
const END_WORD = /^(?:accept(?:ing|ed|s)?|final|end)$/i;

/** Finds the automaton in a general diagram, where the start arrow comes from a node that is not a state. */
export function readDrawnGraph(nodes: readonly GraphNode[], drawnEdges: readonly GraphEdge[], draft: Draft): void {
  const edges = drawnEdges.map((edge) => ({ ...edge, label: plainText(edge.label) }));
  const { sources, sinks } = findMarkers(nodes, edges);
  for (const { id, text, accepting } of nodes) {
    if (sources.has(id) || sinks.has(id)) continue;
    draft.declareState({ id, name: /^\$.+\$$/.test(text) ? plainText(text) : text.trim() });
    if (accepting) draft.accepting.add(id);
  }
  for (const { from, to, label } of edges) {
    if (sources.has(from)) {
      if (!sinks.has(to)) draft.starts.add(to);
      if (label !== "" && !START_WORD.test(label)) draft.warn("The label on a start arrow is ignored", label);
    } else if (sinks.has(to) && (label === "" || END_WORD.test(label))) {
      draft.accepting.add(from);
    } else {
      if (sinks.has(to)) {
        draft.states.set(to, { id: to, name: "end" });
        draft.accepting.add(to);
        draft.warn("A labelled arrow to the end mark is read as leading to one more accepting state", label);
      }
      if (label === "") draft.warn("An arrow with no label is read as ε", `${from} → ${to}`);
      draft.addArrows(from, label === "" ? [""] : readFileLabel(label, draft), to);
    }
  }
}

/** The nodes that only anchor an arrow into a start state or out of an accepting one. */
function findMarkers(
  nodes: readonly GraphNode[],
  edges: readonly GraphEdge[],
): Record<"sources" | "sinks", Set<string>> {
  const entered = new Set(edges.map(({ to }) => to));
  const left = new Set(edges.map(({ from }) => from));
  const reading = new Set(edges.filter(({ label }) => label !== "" && !START_WORD.test(label)).map(({ from }) => from));
  // When the states themselves are drawn as dots or bare text, being hidden tells nothing.
  const statesAreHidden = nodes.some(({ id, hidden }) => hidden && entered.has(id) && left.has(id));

  const sources = new Set<string>();
  const sinks = new Set<string>();
  for (const { id, text, hidden, accepting } of nodes) {
    if (accepting && (!hidden || entered.has(id))) continue;
    const looksLikeMarker = hidden || text.trim() === "" || START_WORD.test(text) || START_WORD.test(id);
    const onlyPoints = looksLikeMarker && left.has(id) && !reading.has(id);
    if (!entered.has(id) && (onlyPoints || (hidden && !statesAreHidden))) sources.add(id);
    else if (!left.has(id) && hidden && !statesAreHidden) sinks.add(id);
  }
  return { sources, sinks };
}
