/** From a machine to a right-linear grammar: A → aB for each arrow, and A → ε for each accepting state. Linear. */
import { EPSILON, forEachArrow, type Machine, startsOf } from "../automata/machine.ts";
import { usefulStates } from "../automata/trim.ts";
import { type Grammar, nonterminal, type Rule, terminal } from "./grammar.ts";

const START = "S";
const LETTERS = "ABCDEFGHIJKLMNPQRTUVWXYZ";

/** Each state's nonterminal, or null if no accepted word passes through it. */
export function nonterminalsOf(machine: Machine): (string | null)[] {
  const useful = usefulStates(machine);
  const starts = startsOf(machine);
  const fewEnough = useful.reduce((sum, flag) => sum + flag, 0) <= LETTERS.length;
  let used = 0;
  return Array.from(useful, (isUseful, state) => {
    if (!isUseful) return null;
    if (starts.length === 1 && state === starts[0]) return START;
    return fewEnough ? LETTERS[used++] : `A_${++used}`;
  });
}

/** Dead and unreachable states are left out. An ε-arrow becomes a unit rule. */
export function machineToGrammar(machine: Machine): Grammar {
  const names = nonterminalsOf(machine);
  const sides = new Map([START, ...names.filter((name) => name !== null)].map((name) => [name, [] as Rule["right"][]]));
  const add = (name: string | null, right: Rule["right"]): void => {
    if (name !== null) sides.get(name)?.push(right);
  };

  for (const start of startsOf(machine)) {
    const name = names[start];
    if (name !== null && name !== START) add(START, [nonterminal(name)]);
  }
  forEachArrow(machine, (from, symbol, to) => {
    const target = names[to];
    const read = symbol === EPSILON ? [] : [terminal(machine.alphabet[symbol])];
    if (target !== null) add(names[from], [...read, nonterminal(target)]);
  });
  for (let state = 0; state < machine.size; state++) if (machine.accepting[state]) add(names[state], []);

  const rules = [...sides].flatMap(([name, rights]) => rights.map((right) => ({ left: [nonterminal(name)], right })));
  return { start: START, nonterminals: [...sides.keys()], terminals: machine.alphabet, rules };
}
