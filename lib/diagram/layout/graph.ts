import { labelItems, setLabel } from "../geometry/label-text.ts";
import { linksOf } from "../geometry/links.ts";
import { ORIGIN } from "../geometry/plane.ts";
import { type StateShape, stateShape } from "../geometry/state-shape.ts";
import type { Automaton, Bend, Point } from "../types.ts";

/** The one or two arrows between two different states. `from` is the one nearer the start. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly forth: boolean;
  readonly back: boolean;
  readonly labelWidth: number;
  readonly labelHeight: number;
}

/** States are numbered breadth-first from the start, which is 0; the unreachable ones come last. */
export interface Graph {
  readonly states: readonly StateShape[];
  /** How many states the start leads to, itself included. */
  readonly reachable: number;
  readonly depths: readonly number[];
  readonly successors: readonly (readonly number[])[];
  readonly edges: readonly Edge[];
  readonly loops: ReadonlySet<number>;
  readonly arrowCount: number;
  /** Mostly ε arrows, like the NFA made from an expression. */
  readonly mostlyEpsilon: boolean;
}

/** A centre for each state of a graph, and the bends that its arrows need. */
export interface Arrangement {
  readonly centres: readonly Point[];
  readonly bends: readonly Bend[];
}

export function graphOf(automaton: Automaton): Graph {
  const links = linksOf(automaton);
  const byId = new Map(automaton.states.map((state) => [state.id, { state, targets: [] as string[] }]));
  for (const { from, to } of links) byId.get(from)?.targets.push(to);

  const numbers = new Map<string, number>();
  const states: StateShape[] = [];
  const depths: number[] = [];
  const visit = (id: string | null, depth: number): void => {
    const state = id === null ? undefined : byId.get(id)?.state;
    if (!state || numbers.has(state.id)) return;
    numbers.set(state.id, states.length);
    states.push(stateShape({ ...state, ...ORIGIN }));
    depths.push(depth);
  };
  let next = 0;
  let reachable = 0;
  for (const root of [automaton.start, ...byId.keys()]) {
    visit(root, 0);
    for (; next < states.length; next++) {
      for (const target of byId.get(states[next].id)?.targets ?? []) visit(target, depths[next] + 1);
    }
    reachable ||= states.length;
  }

  const successors = states.map((): number[] => []);
  const edges = new Map<number, Edge>();
  const loops = new Set<number>();
  for (const link of links) {
    const [source, target] = [numbers.get(link.from) ?? 0, numbers.get(link.to) ?? 0];
    if (source === target) {
      loops.add(source);
      continue;
    }
    successors[source].push(target);
    const [from, to] = [Math.min(source, target), Math.max(source, target)];
    const other = edges.get(from * states.length + to);
    const label = setLabel(labelItems(link.reads, "ε"));
    edges.set(from * states.length + to, {
      from,
      to,
      forth: source === from || other !== undefined,
      back: source === to || other !== undefined,
      labelWidth: Math.max(label.width, other?.labelWidth ?? 0),
      labelHeight: Math.max(label.height, other?.labelHeight ?? 0),
    });
  }
  const mostlyEpsilon = 2 * links.filter((link) => link.reads[0] === "").length >= links.length && links.length >= 8;
  return {
    mostlyEpsilon,
    states,
    reachable,
    depths,
    successors,
    edges: [...edges.values()],
    loops,
    arrowCount: links.length,
  };
}

/** The states that share an edge with each state, whichever way its arrows point. */
export function neighboursOf({ states, edges }: Graph): number[][] {
  const neighbours = states.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  return neighbours;
}

/**
 * A depth-first walk from the start. It gives the arrows that do not close a cycle, which are the ones that a
 * reader expects to point rightwards.
 */
export function forwardArrows({ successors, reachable }: Graph): [number, number][] {
  const progress = successors.map(() => -1);
  const finished = new Set<number>();
  const forward: [number, number][] = [];
  for (let root = 0; root < successors.length; root++) {
    const path = progress[root] < 0 ? [root] : [];
    while (path.length > 0) {
      const state = path[path.length - 1];
      const target = successors[state][++progress[state]];
      if (target === undefined) {
        finished.add(state);
        path.pop();
        continue;
      }
      // An unreachable state must not push the start to the right.
      const fromOutside = state >= reachable && target < reachable;
      if (!fromOutside && (progress[target] < 0 || finished.has(target))) forward.push([state, target]);
      if (progress[target] < 0) path.push(target);
    }
  }
  return forward;
}
