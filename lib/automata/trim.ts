/** Which states matter, and a machine without the others. Linear. */
import { ints, intsOf } from "./ints.ts";
import {
  createDfa,
  createNfa,
  type Dfa,
  forEachArrow,
  type Ints,
  type Machine,
  type Nfa,
  NO_STATE,
  startsOf,
  toNfa,
} from "./machine.ts";
import { statesOf } from "./names.ts";
import { reverse } from "./operations.ts";

export const NEVER = -1;

/** For each state, the fewest arrows that lead to it from a start state, or NEVER. */
export function distancesFromStart(machine: Machine): Ints {
  const { size, starts, firstArrow, arrowTarget } = toNfa(machine);
  const distances = ints(size).fill(NEVER);
  const queue = Array.from(starts);
  for (const start of queue) distances[start] = 0;
  for (const state of queue) {
    for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1]; arrow++) {
      if (distances[arrowTarget[arrow]] !== NEVER) continue;
      distances[arrowTarget[arrow]] = distances[state] + 1;
      queue.push(arrowTarget[arrow]);
    }
  }
  return distances;
}

/** For each state, the fewest arrows that lead from it to an accepting state, or NEVER. */
export function distancesToAccepting(machine: Machine): Ints {
  return distancesFromStart(reverse(machine));
}

/** 1 for each state that lies on a way from a start state to an accepting one. */
export function usefulStates(machine: Machine): Int32Array {
  const ahead = distancesToAccepting(machine);
  return distancesFromStart(machine).map((behind, state) => (behind !== NEVER && ahead[state] !== NEVER ? 1 : 0));
}

/** Only the useful states, and the start state in any case. They keep their order, ids and names. */
export function trim<Kind extends Machine>(machine: Kind): Kind {
  const useful = usefulStates(machine);
  const starts = new Set(startsOf(machine));
  return restrict(machine, (state) => useful[state] === 1 || starts.has(state));
}

/** Only the states that can be reached. They keep their order, ids and names. */
export function reachablePart<Kind extends Machine>(machine: Kind): Kind {
  const distances = distancesFromStart(machine);
  return restrict(machine, (state) => distances[state] !== NEVER);
}

function restrict<Kind extends Machine>(machine: Kind, keeps: (state: number) => boolean): Kind;
function restrict(machine: Machine, keeps: (state: number) => boolean): Dfa | Nfa {
  const { alphabet } = machine;
  const kept: number[] = [];
  const numberOf = ints(machine.size).map((_, state) => (keeps(state) ? kept.push(state) - 1 : NO_STATE));
  if (kept.length === machine.size) return machine;
  const accepting = intsOf(kept.map((state) => machine.accepting[state]));
  const states = machine.states.length > 0 ? statesOf(machine).filter((_, state) => keeps(state)) : [];

  if (machine.kind === "dfa") {
    const next = ints(kept.length * alphabet.length).fill(NO_STATE);
    forEachArrow(machine, (from, symbol, to) => {
      if (keeps(from)) next[numberOf[from] * alphabet.length + symbol] = numberOf[to];
    });
    return createDfa({ alphabet, start: numberOf[machine.start], accepting, next, states });
  }
  const arrows: number[] = [];
  forEachArrow(machine, (from, symbol, to) => {
    if (keeps(from) && keeps(to)) arrows.push(numberOf[from], symbol, numberOf[to]);
  });
  return createNfa({ alphabet, starts: machine.starts.map((start) => numberOf[start]), accepting, arrows, states });
}
