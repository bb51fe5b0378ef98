/** A machine whose arrows read expressions, with one new entry and one new exit. Removing a state keeps its language. */
import { type Budget, type OverBudget, overBudget, overLimit } from "../automata/budget.ts";
import { acceptingStates, EPSILON, forEachArrow, type Machine, startsOf } from "../automata/machine.ts";
import { LIMITS } from "../limits.ts";
import { type Term, Terms } from "./terms.ts";

/** One way round a removed state: `label` is `direct | into loop* onward`, simplified. */
export interface Bypass {
  readonly from: number;
  readonly to: number;
  readonly direct: Term | null;
  readonly into: Term;
  readonly loop: Term | null;
  readonly onward: Term;
  readonly label: Term;
}

const WORK = "State elimination";
const STEPS_PER_STATE = 1_000;
const STEPS_PER_ARROW = 200;
const STEPS_PER_LOOK = 8;

export class GeneralizedNfa {
  readonly entry: number;
  readonly exit: number;
  /** Set once a limit has been passed. Nothing more is done after that. */
  refusal: OverBudget | null = null;
  private readonly budget: Budget;
  private readonly terms = new Terms();
  private readonly leaving: Map<number, Term>[] = [];
  private readonly entering: Map<number, Term>[] = [];
  /** The states not yet removed, and how much longer the labels would get for removing each. */
  private readonly weights = new Map<number, number>();

  constructor(machine: Machine, budget: Budget) {
    const { terms } = this;
    this.budget = budget;
    this.entry = machine.size;
    this.exit = machine.size + 1;
    if (!this.spend(machine.size * STEPS_PER_STATE)) return;
    for (let state = 0; state <= this.exit; state++) {
      this.leaving.push(new Map());
      this.entering.push(new Map());
    }
    const symbols = machine.alphabet.map((symbol) => terms.symbol(symbol));
    for (const start of startsOf(machine)) this.add(this.entry, start, terms.epsilon);
    for (const state of acceptingStates(machine)) this.add(state, this.exit, terms.epsilon);
    forEachArrow(machine, (from, symbol, to) => {
      if (!this.refusal) this.add(from, to, symbol === EPSILON ? terms.epsilon : symbols[symbol]);
    });
    for (let state = 0; state < machine.size; state++) this.weigh(state);
  }

  /** The whole language, once every state has been removed. */
  get label(): Term {
    return this.leaving[this.entry].get(this.exit) ?? this.terms.empty;
  }

  arrows(): { from: number; to: number; label: Term }[] {
    return this.leaving.flatMap((row, from) => [...row].map(([to, label]) => ({ from, to, label })));
  }

  has(state: number): boolean {
    return this.weights.has(state);
  }

  /** The state that is best removed next, by Delgado and Morais's weight. Null when none is left, or after a refusal. */
  lightest(): number | null {
    let best: number | null = null;
    let least = Number.POSITIVE_INFINITY;
    let looked = 0;
    for (const [state, weight] of this.weights) {
      looked++;
      if (weight < least) [best, least] = [state, weight];
      if (least <= 0) break;
    }
    return this.spend(looked * STEPS_PER_LOOK) ? best : null;
  }

  remove(state: number): Bypass[] {
    const { terms } = this;
    const [sources, targets] = [this.entering[state], this.leaving[state]];
    const loop = targets.get(state) ?? null;
    sources.delete(state);
    targets.delete(state);
    const middle = terms.star(loop ?? terms.empty);
    const bypasses: Bypass[] = [];
    for (const [from, into] of sources) {
      for (const [to, onward] of targets) {
        if (this.refusal) return bypasses;
        const direct = this.leaving[from].get(to) ?? null;
        const label = this.add(from, to, terms.concat(terms.concat(into, middle), onward));
        bypasses.push({ from, to, direct, into, loop, onward, label });
      }
    }
    for (const from of sources.keys()) this.leaving[from].delete(state);
    for (const to of targets.keys()) this.entering[to].delete(state);
    this.weights.delete(state);
    for (const neighbour of [...sources.keys(), ...targets.keys()]) if (this.has(neighbour)) this.weigh(neighbour);
    sources.clear();
    targets.clear();
    return bypasses;
  }

  private add(from: number, to: number, term: Term): Term {
    const present = this.leaving[from].get(to);
    const label = present ? this.terms.union(present, term) : term;
    this.leaving[from].set(to, label);
    this.entering[to].set(from, label);
    this.spend(STEPS_PER_ARROW);
    if (label.length > LIMITS.expressionLength) {
      this.refusal ??= overLimit("The expression", "characters", LIMITS.expressionLength);
    }
    if (label.depth > LIMITS.expressionDepth) {
      this.refusal ??= overLimit("The expression", "levels of nesting", LIMITS.expressionDepth);
    }
    return label;
  }

  private weigh(state: number): void {
    const [sources, targets] = [this.entering[state], this.leaving[state]];
    const loop = targets.get(state)?.length ?? 0;
    const [ins, outs] = [sources, targets].map((arrows) => arrows.size - (loop > 0 ? 1 : 0));
    const [inLength, outLength] = [sources, targets].map((arrows) =>
      [...arrows.values()].reduce((sum, label) => sum + label.length, -loop),
    );
    // To the back of the queue, so that a long chain is joined in pairs and not one link at a time.
    this.weights.delete(state);
    this.weights.set(state, inLength * (outs - 1) + outLength * (ins - 1) + loop * (ins * outs - 1));
    this.spend((ins + outs) * STEPS_PER_LOOK);
  }

  private spend(steps: number): boolean {
    this.terms.steps += steps;
    if (this.terms.steps > this.budget.steps) this.refusal ??= overBudget(WORK, this.budget, "steps");
    return this.refusal === null;
  }
}
