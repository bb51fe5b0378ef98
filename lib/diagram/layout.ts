import { Graph, layout } from "@dagrejs/dagre";
import { linksOf } from "./geometry/links.ts";
import { stateShape } from "./geometry/state-shape.ts";
import type { Automaton, Diagram, PlacedState, State } from "./types.ts";

function isPlaced(state: State): state is PlacedState {
  return Number.isFinite(state.x) && Number.isFinite(state.y);
}

function asDiagram(automaton: Automaton, states: readonly PlacedState[]): Diagram {
  return { fields: [], ...automaton, states, bends: automaton.bends ?? [], notes: automaton.notes ?? [] };
}

/** Lays out every state afresh. */
export function layOut(automaton: Automaton): Diagram {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: 80, nodesep: 70 });
  const indexOf = new Map(automaton.states.map((state, index) => [state.id, `s${index}`]));
  automaton.states.forEach((state, index) => {
    const { halfWidth, halfHeight } = stateShape({ ...state, x: 0, y: 0 });
    graph.setNode(`s${index}`, { width: 2 * halfWidth, height: 2 * halfHeight });
  });
  for (const { from, to } of linksOf(automaton).slice(0, 200)) {
    if (from !== to) graph.setEdge(indexOf.get(from) ?? "", indexOf.get(to) ?? "", {});
  }
  layout(graph);
  const states = automaton.states.map((state, index) => {
    const { x = 0, y = 0 } = graph.node(`s${index}`);
    return { ...state, x, y };
  });
  return { ...asDiagram(automaton, states), bends: [] };
}

/** Keeps the positions that are given, and finds the rest. */
export function place(automaton: Automaton): Diagram {
  return automaton.states.every(isPlaced) ? asDiagram(automaton, automaton.states) : layOut(automaton);
}
