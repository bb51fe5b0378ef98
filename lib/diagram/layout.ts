/**
 * Automatic layout. States are layered or annealed on a lattice, the lattice is spaced to fit the names and labels,
 * and the arrows are bent past the states. Each result is judged as it would be drawn; a ring serves where none is
 * clean, and for a plain cycle.
 */
import { noteShape } from "./geometry/note-shape.ts";
import { drawDiagram } from "./geometry/picture.ts";
import { boxesMeet, unite } from "./geometry/plane.ts";
import { outlineBox, stateShape } from "./geometry/state-shape.ts";
import { arrange, asDiagram } from "./layout/arrange.ts";
import { graphOf } from "./layout/graph.ts";
import { onLattice } from "./layout/lattice.ts";
import { isCycle, ringArrangement } from "./layout/ring.ts";
import type { Automaton, Diagram, PlacedState, State } from "./types.ts";

const BETWEEN_PARTS = 90;

function isPlaced(state: State): state is PlacedState {
  return Number.isFinite(state.x) && Number.isFinite(state.y);
}

function shift(states: readonly PlacedState[], right: number, down: number): PlacedState[] {
  return states.map((state) => ({ ...state, x: state.x + Math.round(right), y: state.y + Math.round(down) }));
}

/** Notes stay where their author put them, so the machine moves out from under them. */
function clearOfNotes(diagram: Diagram): Diagram {
  if (diagram.notes.length === 0) return diagram;
  const { bounds } = drawDiagram({ ...diagram, notes: [] });
  const notes = diagram.notes.map((note) => noteShape(note).box);
  if (!notes.some((note) => boxesMeet(note, bounds))) return diagram;
  return { ...diagram, states: shift(diagram.states, 0, unite(notes).bottom + BETWEEN_PARTS / 3 - bounds.top) };
}

/** Lays out every state and arrow afresh, the same way each time, so that no arrow runs through a state. */
export function layOut(automaton: Automaton): Diagram {
  if (automaton.states.length === 0) return { ...asDiagram(automaton, []), bends: [] };
  const graph = graphOf(automaton);
  const found = isCycle(graph) ? undefined : onLattice(automaton, graph);
  return clearOfNotes(found ?? arrange(automaton, graph, ringArrangement(graph)));
}

/** Keeps the positions that are given, and lays out the other states beneath them. */
export function place(automaton: Automaton): Diagram {
  const placed = automaton.states.filter(isPlaced);
  if (placed.length === automaton.states.length) return asDiagram(automaton, placed);
  if (placed.length === 0) return layOut(automaton);
  const rest = layOut({ ...automaton, states: automaton.states.filter((state) => !isPlaced(state)), notes: [] });
  const [above, below] = [placed, rest.states].map((part) => unite(part.map((state) => outlineBox(stateShape(state)))));
  const right = (above.left + above.right - below.left - below.right) / 2;
  const found = shift(rest.states, right, above.bottom + BETWEEN_PARTS - below.top);
  let next = 0;
  return asDiagram(
    automaton,
    automaton.states.map((state) => (isPlaced(state) ? state : found[next++])),
  );
}
