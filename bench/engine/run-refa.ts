/** Measures refa on the machines that standard input holds as JSON. */
import { readFileSync } from "node:fs";
import { CharSet, DFA, ENFA, NFA } from "refa";
import { type Measurement, type Plain, repeat } from "./measurement";

const OPTIONS = { maxCharacter: 255 };
const CHARACTERS = Array.from({ length: 256 }, (_, symbol) => CharSet.fromCharacter(OPTIONS.maxCharacter, symbol));

function buildNfa({ size, start, accepting, arrows }: Plain): NFA {
  const builder = new NFA.Builder(NFA.nodeFactory);
  const nodes = Array.from({ length: size }, (_, state) => (state === start ? builder.initial : builder.createNode()));
  for (const state of accepting) builder.makeFinal(nodes[state]);
  for (let at = 0; at < arrows.length; at += 3) {
    builder.linkNodes(nodes[arrows[at]], nodes[arrows[at + 2]], CHARACTERS[arrows[at + 1]]);
  }
  return NFA.fromBuilder(builder, OPTIONS);
}

function buildEpsilonNfa({ size, start, accepting, arrows }: Plain): ENFA {
  const enfa = ENFA.empty(OPTIONS);
  const nodes = Array.from({ length: size }, () => new ENFA.Node());
  enfa.initial.link(nodes[start], null);
  for (const state of accepting) nodes[state].link(enfa.final, null);
  for (let at = 0; at < arrows.length; at += 3) {
    nodes[arrows[at]].link(nodes[arrows[at + 2]], CHARACTERS[arrows[at + 1]] ?? null);
  }
  return enfa;
}

function minimal(machine: Plain): DFA {
  const dfa = DFA.fromFA<unknown>(
    machine.arrows.includes(-1) ? buildEpsilonNfa(machine) : buildNfa(machine),
    DFA.nodeFactory,
  );
  dfa.minimize();
  return dfa;
}

function toPlain(dfa: DFA): Plain {
  const numbers = new Map([...dfa.nodes()].map((node, state) => [node, state]));
  const numberOf = (node: DFA.Node): number => numbers.get(node) ?? -1;
  const arrows: number[] = [];
  for (const [node, state] of numbers) {
    for (const [{ min, max }, target] of node.out) {
      for (let symbol = min; symbol <= max; symbol++) arrows.push(state, symbol, numberOf(target));
    }
  }
  return { size: numbers.size, start: numberOf(dfa.initial), accepting: [...dfa.finals].map(numberOf), arrows };
}

const machines: Plain[] = JSON.parse(readFileSync(0, "utf8"));
const { milliseconds, result } = repeat(() => machines.map(minimal));
const measurement: Measurement = { milliseconds, results: result.map(toPlain) };
console.log(JSON.stringify(measurement));
