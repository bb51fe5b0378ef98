/**
 * Automatic layout. States are annealed on a lattice, the lattice is spaced to fit the names and labels, and the
 * arrows are bent past the states. Each result is judged as it would be drawn; a ring serves where none is clean.
 */
import { noteShape } from "./geometry/note-shape.ts";
import { drawDiagram, MOST_ARROWS_TO_UNTANGLE } from "./geometry/picture.ts";
import { boxesMeet, unite } from "./geometry/plane.ts";
import { outlineBox, stateShape } from "./geometry/state-shape.ts";
import { type Annealed, anneal } from "./layout/anneal.ts";
import { bendsFor } from "./layout/bends.ts";
import { countBlemishes, countCrossings, countPiercings } from "./layout/faults.ts";
import { type Arrangement, type Graph, graphOf } from "./layout/graph.ts";
import { ringArrangement } from "./layout/ring.ts";
import { breadthFirstSeed, layeredSeed } from "./layout/seeds.ts";
import { centresOf } from "./layout/spacing.ts";
import type { Automaton, Diagram, PlacedState, State } from "./types.ts";

/** Comparisons of a line with a state or another line, for one run of annealing. */
const ANNEALING_BUDGET = 1_500_000;
const MOVES_PER_STATE = 220;
/** Dagre recurses along paths, and slows down sharply on dense graphs. */
const MOST_STATES_TO_LAYER = 150;
/** Past this, one clean layout is enough, and no alternatives are compared. */
const MOST_EDGES_TO_POLISH = 60;
const SPREADS = [1, 1.2, 1.5, 2];
const BETWEEN_PARTS = 90;

function isPlaced(state: State): state is PlacedState {
  return Number.isFinite(state.x) && Number.isFinite(state.y);
}

function asDiagram(automaton: Automaton, states: readonly PlacedState[]): Diagram {
  return { fields: [], ...automaton, states, bends: automaton.bends ?? [], notes: automaton.notes ?? [] };
}

function arrange(automaton: Automaton, graph: Graph, { centres, bends }: Arrangement): Diagram {
  const centreOf = new Map(graph.states.map((state, index) => [state.id, centres[index]]));
  const states = automaton.states.map((state) => ({ ...state, x: 0, y: 0, ...centreOf.get(state.id) }));
  return { ...asDiagram(automaton, states), bends };
}

/** The most promising lattice layouts, best first. */
function lattices(graph: Graph): Annealed[] {
  const [states, edges] = [graph.states.length, graph.edges.length];
  const workPerMove = (1 + (4 * edges) / states) * (states + edges);
  const moves = Math.min(MOVES_PER_STATE * states, Math.floor(ANNEALING_BUDGET / workPerMove));
  const polish = edges <= MOST_EDGES_TO_POLISH;
  const seed = breadthFirstSeed(graph);
  const runs = (polish ? [2, 4, 6] : [1]).map((heat, luck) => anneal(graph, seed, moves, heat, luck));
  if (states <= MOST_STATES_TO_LAYER && edges <= 1.5 * states)
    runs.push(anneal(graph, layeredSeed(graph), moves, 0.3, 0));
  const distinct = runs.filter((run, at) => runs.findIndex((other) => Math.abs(other.cost - run.cost) < 1e-6) === at);
  return distinct.sort((a, b) => a.cost - b.cost).slice(0, polish ? 2 : 1);
}

function bestOnLattice(automaton: Automaton, graph: Graph): Diagram | undefined {
  const polish = graph.edges.length <= MOST_EDGES_TO_POLISH;
  let best: { diagram: Diagram; cost: number } | undefined;
  for (const { cells, cost: latticeCost } of lattices(graph)) {
    for (const spread of polish ? SPREADS : SPREADS.slice(2)) {
      const centres = centresOf(graph, cells, spread);
      const diagram = arrange(automaton, graph, { centres, bends: bendsFor(graph, centres) });
      const picture = drawDiagram({ ...diagram, notes: [] });
      if (countPiercings(picture) > 0) continue;
      if (!polish) return diagram;
      const blemishes = countBlemishes(picture);
      const cost = latticeCost + 1.5 * countCrossings(picture) + 10 * blemishes + 5 * spread;
      if (!best || cost < best.cost) best = { diagram, cost };
      if (blemishes === 0) break;
    }
  }
  return best?.diagram;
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
  const onLattice = graph.arrowCount <= MOST_ARROWS_TO_UNTANGLE ? bestOnLattice(automaton, graph) : undefined;
  return clearOfNotes(onLattice ?? arrange(automaton, graph, ringArrangement(graph)));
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
