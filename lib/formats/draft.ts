import { sortAlphabet } from "../automata/symbols.ts";
import type { Automaton, Bend, Note, State, Transition } from "../diagram/types.ts";
import { FormatError, type Reading } from "./types.ts";
import { quote, quoteAll } from "./wording.ts";

/** Collects what a reader finds, and settles the same way for every format what was left open. */
export class Draft {
  readonly states = new Map<string, State>();
  readonly starts = new Set<string>();
  readonly accepting = new Set<string>();
  /** Declared symbols. Those that arrows read are added at the end. */
  readonly alphabet = new Set<string>();
  /** By pair of states. */
  readonly bends = new Map<string, Bend>();
  readonly notes: Note[] = [];
  private readonly arrows = new Map<string, Transition>();
  private readonly warnings = new Map<string, Set<string>>();

  /** For formats that list their states: a second state with the same id would make its arrows ambiguous. */
  declareState(state: State): void {
    if (this.states.has(state.id)) throw new FormatError(`The state ${quote(state.id)} is given twice.`);
    this.states.set(state.id, state);
  }

  /** For formats in which naming a state is enough to make it. */
  mentionState(id: string): void {
    if (!this.states.has(id)) this.states.set(id, { id, name: id });
  }

  addArrows(from: string, reads: readonly string[], to: string): void {
    for (const spelling of reads) {
      const read = spelling.normalize("NFC");
      this.arrows.set(JSON.stringify([from, read, to]), { from, read, to });
    }
  }

  /** Warnings with the same sentence become one, which ends with the list of their subjects. */
  warn(sentence: string, subject?: string): void {
    const subjects = this.warnings.get(sentence) ?? new Set();
    if (subject !== undefined) subjects.add(subject);
    this.warnings.set(sentence, subjects);
  }

  /** For formats with no sure way to mark these: `howToStart` and `howToAccept` say what was looked for. */
  warnOfMissingMarks(howToStart: string, howToAccept: string): void {
    if (this.starts.size === 0) this.warn(`The start state cannot be told, so this opens as a draft. ${howToStart}`);
    if (this.accepting.size === 0) this.warn(`No state is marked as accepting, so no word is accepted. ${howToAccept}`);
  }

  finish(): Reading {
    const start = this.settleStart();
    const transitions = [...this.arrows.values()];
    for (const { from, read, to } of transitions) {
      for (const symbol of read) this.alphabet.add(symbol);
      for (const end of [from, to]) {
        if (!this.states.has(end)) this.warn("An arrow names a state that does not exist", end);
      }
    }
    const automaton: Automaton = {
      alphabet: sortAlphabet(this.alphabet),
      states: [...this.states.values()],
      start,
      accepting: [...this.accepting],
      transitions,
      ...(this.bends.size > 0 && { bends: [...this.bends.values()] }),
      ...(this.notes.length > 0 && { notes: this.notes }),
    };
    const warnings = [...this.warnings].map(([sentence, subjects]) =>
      subjects.size > 0 ? `${sentence}: ${quoteAll(subjects)}.` : sentence,
    );
    return { automaton, warnings };
  }

  private settleStart(): string | null {
    if (this.starts.size <= 1) return [...this.starts][0] ?? null;
    let start = "start";
    while (this.states.has(start)) start += "′";
    this.mentionState(start);
    for (const id of this.starts) {
      this.addArrows(start, [""], id);
      this.warn("There are several start states, so a new one leads to each by ε", this.states.get(id)?.name ?? id);
    }
    return start;
  }
}
