import { DEFAULT_NOTATION, type Notation } from "../notation.ts";
import { ints } from "./ints.ts";
import { createDfa, type Dfa, isComplete, NO_STATE } from "./machine.ts";
import { createStateMaker, statesOf } from "./names.ts";

/** Sends every missing arrow to a new dead state, numbered last. A complete DFA is returned as it is. */
export function complete(dfa: Dfa, notation: Notation = DEFAULT_NOTATION): Dfa {
  if (isComplete(dfa)) return dfa;
  const dead = dfa.size;
  const next = ints(dfa.next.length + dfa.alphabet.length).fill(dead);
  for (let cell = 0; cell < dfa.next.length; cell++) if (dfa.next[cell] !== NO_STATE) next[cell] = dfa.next[cell];
  const accepting = ints(dead + 1);
  accepting.set(dfa.accepting);
  if (dfa.states.length === 0) return createDfa({ ...dfa, accepting, next });
  const states = statesOf(dfa);
  return createDfa({
    ...dfa,
    accepting,
    next,
    states: [...states, createStateMaker(states)(notation.deadState, "dead")],
  });
}
