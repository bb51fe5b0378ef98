import { firstDifference } from "@/lib/automata/equivalence";
import { ints } from "@/lib/automata/ints";
import {
  acceptingStates,
  arrowsOf,
  createDfa,
  type Dfa,
  flagsOf,
  type Machine,
  NO_STATE,
  startsOf,
} from "@/lib/automata/machine";
import { trim } from "@/lib/automata/trim";
import type { Plain } from "./measurement";

export function toPlain(machine: Machine): Plain {
  return {
    size: machine.size,
    start: startsOf(machine)[0],
    accepting: acceptingStates(machine),
    arrows: arrowsOf(machine),
  };
}

function fromPlain({ size, start, accepting, arrows }: Plain, alphabet: readonly string[]): Dfa {
  const next = ints(size * alphabet.length).fill(NO_STATE);
  for (let at = 0; at < arrows.length; at += 3) next[arrows[at] * alphabet.length + arrows[at + 1]] = arrows[at + 2];
  return createDfa({ alphabet, start, accepting: flagsOf(size, accepting), next });
}

/** The same language in as many states. The peers leave the dead state out, so it is not counted. */
export function agree(ours: Plain, theirs: Plain, alphabet: readonly string[]): boolean {
  const [left, right] = [ours, theirs].map((plain) => fromPlain(plain, alphabet));
  return firstDifference(left, right) === null && trim(left).size === trim(right).size;
}
