/**
 * Checks the subset construction in a DFA whose states are named as sets. Each arrow is judged from the set that its
 * source is named, so one slip is reported once and not again in all that follows from it.
 */
import { type Dfa, NO_STATE } from "../automata/machine.ts";
import type { Construction } from "./construction.ts";
import type { Misconception, Repair } from "./grade.ts";
import { pickReading, type StateSet, sameSet } from "./set-names.ts";

const MOST_REPORTED = 12;
const LEAST_SHARE_READABLE = 0.75;

export interface ConstructionFault {
  readonly misconception: Misconception;
  /** The edit that the names call for, where the drawing has the states for it. */
  readonly edit: Repair | null;
}

/** `q0, q1, q2` are what the canvas names new states, and would pass for sets of an NFA's `q0, q1, q2`. */
function isNamedAsSets(names: readonly string[], readings: readonly StateSet[][]): boolean {
  const readable = readings.filter((found) => found.length > 0);
  if (readable.length < LEAST_SHARE_READABLE * names.length) return false;
  const numbers = names.map((name) => Number(/^\p{L}*(0|[1-9]\d*)$/u.exec(name)?.[1]));
  const areSerial = names.length > 10 && numbers.every((number) => number < 1.5 * names.length);
  return (
    !areSerial && readings.some(([set], at) => set !== undefined && (set.length > 1 || /^\{.+\}$/u.test(names[at])))
  );
}

class Inspection {
  readonly faults: ConstructionFault[] = [];
  private readonly construction: Construction;
  private readonly answer: Dfa;
  private readonly readings: readonly StateSet[][];
  private readonly strict: boolean;
  /** The reached states in order of discovery, each with the set that it is taken to be named. */
  private readonly named = new Map<number, StateSet | undefined>();

  constructor(construction: Construction, answer: Dfa, readings: readonly StateSet[][], strict: boolean) {
    this.construction = construction;
    this.answer = answer;
    this.readings = readings;
    this.strict = strict;
  }

  run(): void {
    this.checkStart();
    for (const [state, set] of this.named) {
      if (this.faults.length >= MOST_REPORTED) return;
      if (set) this.checkState(state, set);
      else for (const target of this.targetsOf(state)) this.reach(target, []);
    }
  }

  private targetsOf(state: number): number[] {
    const symbols = this.answer.alphabet.length;
    return Array.from(this.answer.next.subarray(state * symbols, (state + 1) * symbols));
  }

  private reach(state: number, expected: StateSet): StateSet | undefined {
    if (state === NO_STATE) return [];
    if (!this.named.has(state)) this.named.set(state, pickReading(this.readings[state], expected));
    return this.named.get(state);
  }

  private stateNamed(set: StateSet): string | undefined {
    return this.answer.states[this.readings.findIndex((found) => found.some((reading) => sameSet(reading, set)))]?.id;
  }

  /** Some textbooks leave the ε-closure out of a name. That is no mistake while the state acts as the closure does. */
  private fits(state: number, written: StateSet, expected: StateSet): boolean {
    if (sameSet(written, expected)) return true;
    const { construction, answer } = this;
    if (this.strict || state === NO_STATE || !sameSet(construction.close(written), expected)) return false;
    if ((answer.accepting[state] === 1) !== construction.accepts(expected)) return false;
    return this.targetsOf(state).every((target, symbol) => {
      const reached = construction.step(expected, answer.alphabet[symbol]);
      const readings = target === NO_STATE ? [[]] : this.readings[target];
      return readings.some((reading) => sameSet(construction.close(reading), reached));
    });
  }

  private report(found: Omit<Misconception, "fields" | "arrows"> & Partial<Misconception>, edit: Repair | null): void {
    this.faults.push({ misconception: { arrows: [], fields: [], ...found }, edit });
  }

  private checkStart(): void {
    const { construction, answer } = this;
    const written = this.reach(answer.start, construction.start);
    if (!written || this.fits(answer.start, written, construction.start)) return;
    const { kind, why } = construction.diagnoseStart(written);
    const [right, wrong] = [construction.show(construction.start), construction.show(written)];
    const state = this.stateNamed(construction.start);
    this.report(
      {
        kind,
        states: [answer.states[answer.start].id],
        hint: `Look again at your start state, ${wrong}.`,
        fix: `The NFA starts in ${right}, but your start state is ${wrong}.${why}`,
      },
      state === undefined ? null : { kind: "start", state },
    );
  }

  private checkState(state: number, set: StateSet): void {
    const { construction, answer } = this;
    const { id } = answer.states[state];
    const name = construction.show(set);
    const accepts = answer.accepting[state] === 1;
    if (accepts !== construction.accepts(set) && accepts !== construction.accepts(construction.close(set))) {
      const { kind, why } = construction.diagnoseMark(set);
      const hint = `Look again at the state ${name} itself.`;
      this.report({ kind, states: [id], hint, fix: why }, { kind: "accepting", state: id });
    }
    const targets = this.targetsOf(state);
    const moves = answer.alphabet.filter((symbol) => construction.move(set, symbol).length > 0);
    if (moves.length > 0 && targets.every((target) => target === NO_STATE)) {
      const reached = construction.show(construction.step(set, moves[0]));
      const hint = `No arrows leave ${name} yet.`;
      const fix = `${hint} On ${moves[0]}, the NFA reaches ${reached} from there.`;
      this.report({ kind: "missing-row", states: [id], hint, fix }, null);
      return;
    }
    for (const [symbol, target] of targets.entries()) {
      if (this.faults.length < MOST_REPORTED) this.checkArrow(id, set, answer.alphabet[symbol], target);
    }
  }

  private checkArrow(from: string, set: StateSet, read: string, target: number): void {
    const { construction, answer } = this;
    const expected = construction.step(set, read);
    const written = this.reach(target, expected);
    if (!written || this.fits(target, written, expected)) return;
    if (this.fits(target, written, construction.step(construction.close(set), read))) return;

    const to = expected.length === 0 ? (this.stateNamed([]) ?? null) : this.stateNamed(expected);
    const { kind, why } = construction.diagnoseMove(set, read, written, expected);
    const cell = `${construction.show(set)} on ${read}`;
    const isDrawn = target !== NO_STATE;
    const yours = isDrawn ? `your arrow goes to ${construction.show(written)}` : "you have no arrow for that";
    const lacksState = to === undefined && (written.length === 0 || kind === "wrong-move");
    const advice = lacksState ? " That set needs a state of its own." : why;
    this.report(
      {
        kind: lacksState ? "missing-row" : kind,
        states: isDrawn ? [] : [from],
        arrows: isDrawn ? [{ from, read, to: answer.states[target].id }] : [],
        hint: `Look again at where your machine goes from ${cell}.`,
        fix: `From ${cell} the NFA reaches ${construction.show(expected)}, but ${yours}.${advice}`,
      },
      to === undefined ? null : { kind: "arrow", from, read, to },
    );
  }
}

/** `strict` is for an assignment that asks for set names. Otherwise names that are not clearly sets are left alone. */
export function inspectConstruction(construction: Construction, answer: Dfa, strict: boolean): ConstructionFault[] {
  const names = answer.states.map(({ name }) => name.trim());
  const readings = names.map(construction.read);
  if (!strict && !isNamedAsSets(names, readings)) return [];
  const inspection = new Inspection(construction, answer, readings, strict);
  inspection.run();
  return inspection.faults;
}
