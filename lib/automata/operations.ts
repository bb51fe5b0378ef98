/**
 * The closure properties of regular languages. Results are over both operands' alphabets. In an ε-construction the
 * left operand's states keep their numbers, the right's follow, and a new start state comes last.
 */
import { widenAlphabet } from "./alphabet.ts";
import { type Budget, done, type Outcome } from "./budget.ts";
import { complete } from "./complete.ts";
import {
  acceptingStates,
  arrowsOf,
  createDfa,
  createNfa,
  type Dfa,
  EPSILON,
  flagsOf,
  forEachArrow,
  type Machine,
  type Nfa,
  startsOf,
} from "./machine.ts";
import { type ProductRule, product } from "./product.ts";
import { toDfa } from "./subset.ts";

function sideBySide(left: Machine, right: Machine) {
  const first = widenAlphabet(left, right.alphabet);
  const shift = (state: number): number => state + left.size;
  return {
    alphabet: first.alphabet,
    size: left.size + right.size,
    arrows: arrowsOf(first).concat(arrowsOf(widenAlphabet(right, left.alphabet), left.size)),
    rightStarts: startsOf(right).map(shift),
    rightAccepting: acceptingStates(right).map(shift),
  };
}

function link(arrows: number[], sources: readonly number[], targets: readonly number[]): void {
  for (const from of sources) for (const to of targets) arrows.push(from, EPSILON, to);
}

export function union(left: Machine, right: Machine): Nfa {
  const { alphabet, size, arrows, rightStarts, rightAccepting } = sideBySide(left, right);
  link(arrows, [size], [...startsOf(left), ...rightStarts]);
  const accepting = flagsOf(size + 1, [...acceptingStates(left), ...rightAccepting]);
  return createNfa({ alphabet, starts: [size], accepting, arrows });
}

export function concatenate(left: Machine, right: Machine): Nfa {
  const { alphabet, size, arrows, rightStarts, rightAccepting } = sideBySide(left, right);
  link(arrows, acceptingStates(left), rightStarts);
  return createNfa({ alphabet, starts: startsOf(left), accepting: flagsOf(size, rightAccepting), arrows });
}

/** A new start state accepts ε. Making the old one accept would add words, if any arrow leads back to it. */
export function star(machine: Machine): Nfa {
  const { alphabet, size } = machine;
  const arrows = arrowsOf(machine);
  const ends = [...acceptingStates(machine), size];
  link(arrows, ends, startsOf(machine));
  return createNfa({ alphabet, starts: [size], accepting: flagsOf(size + 1, ends), arrows });
}

/** The same states with every arrow turned round. All the accepting states become start states. */
export function reverse(machine: Machine): Nfa {
  const arrows: number[] = [];
  forEachArrow(machine, (from, symbol, to) => arrows.push(to, symbol, from));
  const accepting = flagsOf(machine.size, startsOf(machine));
  return createNfa({ ...machine, starts: acceptingStates(machine), accepting, arrows });
}

/** All the other words over the machine's alphabet. */
export function complement(machine: Machine, budget: Budget): Outcome<Dfa> {
  const dfa = toDfa(machine, budget);
  if (!dfa.ok) return dfa;
  const total = complete(dfa.value);
  return done(createDfa({ ...total, accepting: total.accepting.map((mark) => 1 - mark) }));
}

export function intersection(left: Machine, right: Machine, budget: Budget): Outcome<Dfa> {
  return combine(left, right, "intersection", budget);
}

/** The words of `left` that are not words of `right`. */
export function difference(left: Machine, right: Machine, budget: Budget): Outcome<Dfa> {
  return combine(left, right, "difference", budget);
}

function combine(left: Machine, right: Machine, rule: ProductRule, budget: Budget): Outcome<Dfa> {
  const first = toDfa(left, budget);
  if (!first.ok) return first;
  const second = toDfa(right, budget);
  if (!second.ok) return second;
  const both = product(first.value, second.value, rule, budget);
  return both.ok ? done(both.value.dfa) : both;
}
