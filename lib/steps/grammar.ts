/** Between Type-3 grammars and machines. */
import { type Budget, done, type Outcome } from "../automata/budget.ts";
import type { Automaton } from "../diagram/types.ts";
import { machineToGrammar, nonterminalsOf } from "../grammar/from-machine.ts";
import { type Grammar, isNonterminal } from "../grammar/grammar.ts";
import { printRule } from "../grammar/print.ts";
import { type GrammarMachine, grammarToAutomaton } from "../grammar/to-nfa.ts";
import { DEFAULT_NOTATION, type Notation, showWord } from "../notation.ts";
import { at, type BuildStep, blank, build, type Construction, collect, type Step } from "./construction.ts";
import { listOf, nfaScene, type Scene } from "./scene.ts";

export interface RuleStep extends BuildStep {
  /** The rule's place in the grammar. Null in the first step, which makes the states. */
  readonly rule: number | null;
}

/** Null unless the grammar is Type 3. `source` is blank, and each step's `focus` is in the growing drawing. */
export function grammarToMachineSteps(
  grammar: Grammar,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<Construction<RuleStep>> | null {
  const made = grammarToAutomaton(grammar);
  if (!made) return null;
  const before = blank(made.automaton.alphabet);
  return build({ preparation: [], source: before, before }, tellRules(grammar, made, notation), budget);
}

function* tellRules(
  grammar: Grammar,
  { automaton, arrowOfRule }: GrammarMachine,
  notation: Notation,
): Generator<RuleStep> {
  const nonterminals = new Set(grammar.nonterminals);
  const added = automaton.states.find(({ id }) => !nonterminals.has(id));
  const isLeftLinear = automaton.start !== grammar.start;
  const roles = isLeftLinear
    ? `${grammar.start} accepts, and a new state, ${added?.name}, is the start`
    : `${grammar.start} is the start${added ? `, and a new state, ${added.name}, accepts` : ""}`;
  yield {
    reason: `Each nonterminal becomes a state; ${roles}.`,
    focus: at([]),
    change: {
      addStates: automaton.states,
      start: automaton.start ?? undefined,
      accept: isLeftLinear ? [grammar.start] : added ? [added.id] : [],
    },
    rule: null,
  };
  for (const [rule, arrow] of arrowOfRule.entries()) {
    const text = printRule(grammar.rules[rule], notation);
    const { name } = grammar.rules[rule].left[0];
    if (arrow) {
      const reason = `The rule ${text} is an arrow from ${arrow.from} to ${arrow.to} on ${showWord(arrow.read, notation)}.`;
      yield { reason, focus: at([], [arrow]), change: { addArrows: [arrow] }, rule };
    } else {
      yield { reason: `The rule ${text} makes ${name} accept.`, focus: at([name]), change: { accept: [name] }, rule };
    }
  }
}

export interface GrammarStep extends Step {
  /** How many of the grammar's rules are written after this step. */
  readonly written: number;
}

export interface GrammarSteps {
  readonly preparation: readonly string[];
  readonly source: Automaton;
  /** For each state of `source`, its nonterminal, or null if it is left out. */
  readonly nonterminals: readonly (string | null)[];
  readonly steps: readonly GrammarStep[];
  readonly grammar: Grammar;
}

export function machineToGrammarSteps(
  automaton: Automaton,
  budget: Budget,
  notation: Notation = DEFAULT_NOTATION,
): Outcome<GrammarSteps> {
  const scene = nfaScene(automaton, budget);
  if (!scene.ok) return scene;
  const { nfa, preparation, source } = scene.value;
  const [grammar, nonterminals] = [machineToGrammar(nfa), nonterminalsOf(nfa)];
  const steps = collect(tellArrows(scene.value, grammar, nonterminals, notation), budget);
  return steps.ok ? done({ preparation, source, nonterminals, steps: steps.value, grammar }) : steps;
}

function* tellArrows(
  scene: Scene,
  grammar: Grammar,
  names: readonly (string | null)[],
  notation: Notation,
): Generator<GrammarStep> {
  const stateOf = new Map(names.map((name, state) => [name, state]));
  const naming = names.flatMap((name, state) => (name === null ? [] : [`${name} for ${scene.name(state)}`]));
  const reason =
    naming.length > 0
      ? `Each state on the way of an accepted word gets a nonterminal: ${listOf(naming)}.`
      : "No word is accepted, so the grammar has no rule.";
  yield { reason, focus: at([]), written: 0 };
  for (const [index, rule] of grammar.rules.entries()) {
    const from = stateOf.get(rule.left[0].name) ?? 0;
    const to = stateOf.get(rule.right.find(isNonterminal)?.name ?? "");
    const text = printRule(rule, notation);
    if (to === undefined) {
      yield {
        reason: `${scene.name(from)} accepts, which gives ${text}.`,
        focus: at([scene.id(from)]),
        written: index + 1,
      };
    } else {
      const read = rule.right.length > 1 ? rule.right[0].name : "";
      const reason = `The arrow from ${scene.name(from)} to ${scene.name(to)} on ${showWord(read, notation)} gives ${text}.`;
      yield { reason, focus: at([], [{ from: scene.id(from), read, to: scene.id(to) }]), written: index + 1 };
    }
  }
}
