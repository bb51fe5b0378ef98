import { drawDiagram, MOST_ARROWS_TO_UNTANGLE } from "../geometry/picture.ts";
import { FROM_THE_LEFT } from "../geometry/routing.ts";
import type { Automaton, Diagram, Point } from "../types.ts";
import { anneal } from "./anneal.ts";
import { arrange } from "./arrange.ts";
import { bendsFor } from "./bends.ts";
import { countBlemishes, countCrossings, countPiercings } from "./faults.ts";
import type { Graph } from "./graph.ts";
import { backboneOf, breadthFirstSeed, layeredSeed } from "./seeds.ts";
import { centresOf } from "./spacing.ts";

/** Comparisons of a line with a state or another line, for one run of annealing. */
const ANNEALING_BUDGET = 1_200_000;
const MOVES_PER_PAIR_OF_STATES = 26;
const HEATS = [2, 4, 6];
const MOST_COLUMNS_UNDER_ARCHES = 6;
/** Dagre recurses along paths, and slows down sharply on dense graphs. */
const MOST_STATES_TO_LAYER = 150;
/** Past this, one clean layout is enough, and no alternatives are compared. */
const MOST_EDGES_TO_POLISH = 60;
/** With more edges than this, only near-trees and ε-NFAs repay the search for a way through for every arrow. */
const MOST_TANGLED_EDGES = 160;
const SPREADS = [1, 1.2, 1.5, 2];
const SPREADS_WHEN_LARGE = [1.2, 1.6, 2.5];

interface Trial {
  readonly diagram: Diagram;
  readonly crossings: number;
  readonly blemishes: number;
  readonly cost: number;
}

/** Spreads a lattice until its picture is clean, or as clean as it gets. Gives nothing if an arrow meets a state. */
function tryLattice(automaton: Automaton, graph: Graph, cells: readonly Point[]): Trial | undefined {
  const polish = graph.edges.length <= MOST_EDGES_TO_POLISH;
  let best: Trial | undefined;
  for (const spread of polish ? SPREADS : SPREADS_WHEN_LARGE) {
    const centres = centresOf(graph, cells, spread);
    const diagram = arrange(automaton, graph, { centres, bends: bendsFor(graph, centres) });
    const picture = drawDiagram({ ...diagram, notes: [] });
    if (countPiercings(picture) > 0) continue;
    const startTurned = [...picture.states.values()].some(
      (state) => (state.startAngle ?? FROM_THE_LEFT) !== FROM_THE_LEFT,
    );
    const [crossings, blemishes] = [countCrossings(picture), countBlemishes(picture) + Number(startTurned)];
    const cost = 1.5 * crossings + 10 * blemishes + 5 * spread;
    if (!best || cost < best.cost) best = { diagram, crossings, blemishes, cost };
    if (blemishes === 0 || !polish) break;
  }
  return best;
}

/** Books draw a machine that flows one way from left to right, with a few arches; this does so where it is clean. */
function flowing(automaton: Automaton, graph: Graph, cells: readonly Point[], arches: number): Diagram | undefined {
  const size = graph.states.length;
  const columns = new Set(cells.map((cell) => cell.x)).size;
  const archesBothWays = graph.edges.some(
    ({ from, to, forth, back }) => forth && back && Math.abs(cells[from].x - cells[to].x) > 1,
  );
  const short = columns <= MOST_COLUMNS_UNDER_ARCHES && arches <= Math.max(3, size / 2) && !archesBothWays;
  if (cells.some((cell) => cell.x < cells[0].x) || !(short || arches === 0 || graph.mostlyEpsilon)) return undefined;
  const trial = tryLattice(automaton, graph, cells);
  const tolerated = graph.mostlyEpsilon ? Math.floor(size / 12) : 0;
  return trial && trial.crossings + trial.blemishes <= tolerated ? trial.diagram : undefined;
}

function annealed(automaton: Automaton, graph: Graph, layered: readonly Point[] | undefined): Diagram | undefined {
  const [size, edges] = [graph.states.length, graph.edges.length];
  const workPerMove = (1 + (4 * edges) / size) * (size + edges);
  const moves = Math.min(MOVES_PER_PAIR_OF_STATES * size * size, Math.floor(ANNEALING_BUDGET / workPerMove));
  const polish = edges <= MOST_EDGES_TO_POLISH;
  const runs = (polish ? HEATS : [1]).map((heat, luck) => anneal(graph, breadthFirstSeed(graph), moves, heat, luck));
  if (layered) runs.push(anneal(graph, layered, moves, 0.5, 0));
  const trials = runs
    .filter((run, at) => runs.findIndex((other) => Math.abs(other.cost - run.cost) < 1e-6) === at)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, polish ? 2 : 1)
    .flatMap(({ cells, cost }) => {
      const trial = tryLattice(automaton, graph, cells);
      return trial ? { ...trial, cost: trial.cost + cost } : [];
    });
  return trials.sort((a, b) => a.cost - b.cost)[0]?.diagram;
}

/** The best layout found in rows and columns, if any keeps every arrow clear of the states. */
export function onLattice(automaton: Automaton, graph: Graph): Diagram | undefined {
  const [size, edges] = [graph.states.length, graph.edges.length];
  const dense = edges > 1.5 * size;
  const tangled = edges > MOST_TANGLED_EDGES && (dense || (edges > 1.1 * size && !graph.mostlyEpsilon));
  if (tangled || graph.arrowCount > MOST_ARROWS_TO_UNTANGLE) return undefined;
  // Layers would stack states with no arrows in one tall column.
  const scattered = 2 * edges < size - 2;
  if (dense || scattered || size > MOST_STATES_TO_LAYER) return annealed(automaton, graph, undefined);
  const backbone = backboneOf(graph);
  const layered = layeredSeed(graph, backbone);
  return flowing(automaton, graph, layered, edges - backbone.length) ?? annealed(automaton, graph, layered);
}
