/**
 * Improves a lattice layout by moving and swapping states, accepting ever smaller setbacks. The moves are counted
 * and the dice are seeded, so the result is the same on every machine. A move costs O(degree × (states + edges)).
 */
import type { Point } from "../types.ts";
import { Board } from "./board.ts";
import { type Graph, neighboursOf } from "./graph.ts";

export interface Annealed {
  readonly cells: readonly Point[];
  readonly cost: number;
}

/** Park and Miller's generator: numbers in (0, 1). */
function dice(seed: number): () => number {
  let value = 1 + seed * 7919;
  return () => {
    value = (value * 48271) % 2147483647;
    return value / 2147483647;
  };
}

/** `heat` is the largest setback accepted at first. */
export function anneal(graph: Graph, seed: readonly Point[], moves: number, heat: number, luck: number): Annealed {
  const board = new Board(graph, seed);
  const { xs, ys } = board;
  const roll = dice(luck);
  const upTo = (count: number): number => Math.floor(roll() * count);
  const neighbours = neighboursOf(graph).map((near, state) => [state, ...near]);

  let cost = board.cost([...seed.keys()]);
  let best: Annealed = { cells: seed, cost };
  for (let move = 0; move < moves; move++) {
    const state = upTo(seed.length);
    const anchor = roll() < 0.35 ? state : neighbours[state][upTo(neighbours[state].length)];
    const wishX = xs[anchor] + upTo(3) - 1;
    const wishY = ys[anchor] + upTo(7) - 3;
    const occupants = board.occupants(wishX, wishY, state);
    if (occupants.length > 1) continue;
    // A free cell is moved to; a taken one is swapped for.
    const partner = occupants[0] ?? state;
    const home = { x: xs[state], y: ys[state] };
    const target = partner === state ? { x: wishX, y: wishY } : { x: xs[partner], y: ys[partner] };
    const movers = [state, ...occupants];
    const before = board.cost(movers);
    board.put(partner, home.x, home.y);
    board.put(state, target.x, target.y);
    const change = board.cost(movers) - before;
    const remaining = 1 - move / moves;
    if (change > heat * remaining * remaining * roll()) {
      board.put(partner, target.x, target.y);
      board.put(state, home.x, home.y);
      continue;
    }
    cost += change;
    if (cost < best.cost - 1e-6) best = { cells: board.cells(), cost };
  }
  return best;
}
