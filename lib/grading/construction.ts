/** The steps of the subset construction on one NFA, and what a student who wrote something else has misunderstood. */
import { closure, move, StateSet as Scratch } from "../automata/closure.ts";
import type { Nfa } from "../automata/machine.ts";
import type { MisconceptionKind } from "./grade.ts";
import { type SetReader, type StateSet, sameSet, setReader, showSet, unwritableName } from "./set-names.ts";

export interface Diagnosis {
  readonly kind: MisconceptionKind;
  /** A sentence to follow the one that states the right set, with its leading space; or nothing. */
  readonly why: string;
}

/** Why the sets of this NFA's states cannot be written down unambiguously, or null. */
export function whySetsCannotBeWritten(nfa: Nfa): string | null {
  if (nfa.size > nfa.states.length) return "an arrow reads a whole word, so the states along it have no names";
  return unwritableName(nfa.states.map(({ name }) => name));
}

function without(set: StateSet, others: StateSet): StateSet {
  const leftOut = new Set(others);
  return set.filter((member) => !leftOut.has(member));
}

export class Construction {
  readonly nfa: Nfa;
  readonly read: SetReader;
  readonly start: StateSet;
  private readonly scratch: Scratch;

  /** The NFA must pass `whySetsCannotBeWritten`. */
  constructor(nfa: Nfa) {
    this.nfa = nfa;
    this.scratch = new Scratch(nfa);
    this.read = setReader(nfa.states.map(({ name }) => name));
    this.start = closure(nfa, nfa.starts, this.scratch);
  }

  show(set: StateSet): string {
    return showSet(set.map((member) => this.nameOf(member)));
  }

  close(set: StateSet): StateSet {
    return closure(this.nfa, set, this.scratch);
  }

  move(set: StateSet, symbol: string): StateSet {
    return move(this.nfa, set, symbol, this.scratch);
  }

  step(set: StateSet, symbol: string): StateSet {
    return this.close(this.move(set, symbol));
  }

  accepts(set: StateSet): boolean {
    return set.some((member) => this.nfa.accepting[member] === 1);
  }

  /** For a start set that is wrong. */
  diagnoseStart(written: StateSet): Diagnosis {
    return sameSet(this.close(written), this.start) && written.includes(this.nfa.starts[0])
      ? { kind: "start-closure", why: ` The ε-arrows also lead to ${this.list(without(this.start, written))}.` }
      : { kind: "wrong-start", why: "" };
  }

  /** For a set that is not `expected`, which is the move from `from` on `symbol` with or without its ε-closure. */
  diagnoseMove(from: StateSet, symbol: string, written: StateSet, expected: StateSet): Diagnosis {
    const extra = without(written, expected);
    if (extra.length > 0) return { kind: "wrong-move", why: ` That move does not reach ${this.list(extra)}.` };
    const forgotten = without(this.move(from, symbol), written);
    if (forgotten.length === 0) {
      const missing = this.list(without(expected, written));
      return { kind: "move-closure", why: ` After the move, ε-arrows also lead to ${missing}.` };
    }
    const member = from.find((state) => this.move([state], symbol).includes(forgotten[0])) ?? from[0];
    const why = ` ${this.nameOf(member)} has an arrow on ${symbol} to ${this.nameOf(forgotten[0])}.`;
    return { kind: "move-left-out", why };
  }

  /** For a set that is not the ε-closure of `of`. */
  diagnoseClosure(of: StateSet, written: StateSet): Diagnosis {
    const expected = this.close(of);
    const extra = without(written, expected);
    if (extra.length > 0) return { kind: "closure-too-large", why: ` No ε-arrows lead to ${this.list(extra)}.` };
    if (without(of, written).length > 0) {
      return { kind: "closure-without-self", why: " A state is always in its own ε-closure." };
    }
    return { kind: "closure-cut-short", why: ` The ε-arrows also lead to ${this.list(without(expected, written))}.` };
  }

  /** For a set whose accepting mark is wrong. `why` is the whole message. */
  diagnoseMark(set: StateSet): Diagnosis {
    const member = set.find((state) => this.nfa.accepting[state] === 1);
    if (member === undefined) {
      return { kind: "accepting-extra", why: `${this.show(set)} holds no accepting state, so it must not accept.` };
    }
    const why = `${this.show(set)} holds the accepting state ${this.nameOf(member)}, so it must accept.`;
    return { kind: "accepting-unmarked", why };
  }

  private nameOf(member: number): string {
    return this.nfa.states[member].name;
  }

  private list(members: StateSet): string {
    return members.length === 1 ? this.nameOf(members[0]) : this.show(members);
  }
}
