import type { Automaton, Diagram, PlacedState } from "../types.ts";
import type { Arrangement, Graph } from "./graph.ts";

export function asDiagram(automaton: Automaton, states: readonly PlacedState[]): Diagram {
  return { fields: [], ...automaton, states, bends: automaton.bends ?? [], notes: automaton.notes ?? [] };
}

export function arrange(automaton: Automaton, graph: Graph, { centres, bends }: Arrangement): Diagram {
  const centreOf = new Map(graph.states.map((state, index) => [state.id, centres[index]]));
  const states = automaton.states.map((state) => ({ ...state, x: 0, y: 0, ...centreOf.get(state.id) }));
  return { ...asDiagram(automaton, states), bends };
}
