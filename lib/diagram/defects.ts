/** Every reason why a drawing is not a machine of the kind asked for, each tied to its states and arrows. */
import { symbolsOf } from "../automata/symbols.ts";
import { DEFAULT_NOTATION, type Notation, showWord } from "../notation.ts";
import type { Automaton, Defect, Transition } from "./types.ts";

export type DefectKind =
  | "no-start"
  | "duplicate-state"
  | "unknown-accepting"
  | "bad-symbol"
  | "dangling-arrow"
  | "foreign-symbol"
  | "epsilon-arrow"
  | "word-label"
  | "nondeterministic"
  | "missing-arrow";

export interface MachineDefect extends Defect {
  readonly kind: DefectKind;
}

export interface CheckOptions {
  /** The alphabet that the machine must be over. The drawing's own is then ignored. */
  readonly alphabet?: readonly string[];
  /** For a DFA: a missing arrow is a defect, and does not lead to an implicit dead state. */
  readonly complete?: boolean;
  readonly notation?: Notation;
}

interface Context {
  readonly names: ReadonlyMap<string, string>;
  readonly alphabet: ReadonlySet<string>;
  readonly notation: Notation;
}

const MOST_LISTED = 8;

export function findDefects(automaton: Automaton, kind: "dfa" | "nfa", options: CheckOptions = {}): MachineDefect[] {
  const given = options.alphabet ?? automaton.alphabet;
  const context: Context = {
    names: new Map(automaton.states.map(({ id, name }) => [id, name.trim() === "" ? "an unnamed state" : name])),
    alphabet: new Set(given.filter(isSymbol).map((symbol) => symbol.normalize("NFC"))),
    notation: options.notation ?? DEFAULT_NOTATION,
  };
  const arrows = distinctArrows(automaton.transitions);
  return [
    ...stateDefects(automaton, context),
    ...given.filter((symbol) => !isSymbol(symbol)).map(badSymbol),
    ...arrows.flatMap((arrow) => [...arrowDefects(arrow, kind, context)]),
    ...(kind === "dfa" ? tableDefects(arrows, options.complete ?? false, context) : []),
  ];
}

export function isSymbol(text: string): boolean {
  return symbolsOf(text).length === 1;
}

function defect(kind: DefectKind, message: string, states: string[] = [], arrows: Transition[] = []): MachineDefect {
  return { kind, message, states, arrows };
}

function badSymbol(text: string): MachineDefect {
  return defect("bad-symbol", `The alphabet holds “${text}”, but a symbol is exactly one character.`);
}

function list(items: readonly string[]): string {
  const shown =
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

function quote(text: string): string {
  return `“${text}”`;
}

function distinctArrows(transitions: readonly Transition[]): Transition[] {
  const keyOf = ({ from, read, to }: Transition): string => JSON.stringify([from, read.normalize("NFC"), to]);
  return [...new Map(transitions.map((arrow) => [keyOf(arrow), arrow])).values()];
}

function* stateDefects({ states, start, accepting }: Automaton, { names }: Context): Generator<MachineDefect> {
  if (start === null) yield defect("no-start", "There is no start state.");
  else if (!names.has(start)) yield defect("no-start", `The start state ${quote(start)} does not exist.`);
  const seen = new Map<string, number>();
  for (const { id } of states) {
    seen.set(id, (seen.get(id) ?? 0) + 1);
    if (seen.get(id) === 2) yield defect("duplicate-state", `More than one state has the id ${quote(id)}.`, [id]);
  }
  for (const id of new Set(accepting)) {
    if (!names.has(id)) yield defect("unknown-accepting", `The accepting state ${quote(id)} does not exist.`);
  }
}

function* arrowDefects(arrow: Transition, kind: "dfa" | "nfa", context: Context): Generator<MachineDefect> {
  const { names, alphabet, notation } = context;
  const ends = [...new Set([arrow.from, arrow.to])];
  const [from, to] = [arrow.from, arrow.to].map((id) => names.get(id) ?? quote(id));
  const subject = arrow.from === arrow.to ? `The loop on ${from}` : `The arrow from ${from} to ${to}`;
  const report = (what: DefectKind, text: string, states: string[] = []): MachineDefect =>
    defect(what, `${subject} ${text}.`, states, [arrow]);

  const gone = ends.filter((id) => !names.has(id));
  if (gone.length > 0) {
    const text = `on ${showWord(arrow.read, notation)} is dangling: there is no state ${gone.map(quote).join(" or ")}`;
    yield report(
      "dangling-arrow",
      text,
      ends.filter((id) => names.has(id)),
    );
  }
  const symbols = symbolsOf(arrow.read);
  if (kind === "dfa" && symbols.length === 0) {
    yield report("epsilon-arrow", `reads ${notation.epsilon}, but a DFA has no ${notation.epsilon}-arrows`);
  }
  if (kind === "dfa" && symbols.length > 1) {
    yield report("word-label", `reads the word ${quote(arrow.read)}, but a DFA's arrow reads one symbol`);
  }
  const foreign = [...new Set(symbols)].filter((symbol) => !alphabet.has(symbol)).map(quote);
  if (foreign.length > 0) {
    yield report(
      "foreign-symbol",
      `reads ${list(foreign)}, which ${foreign.length > 1 ? "are" : "is"} not in the alphabet`,
    );
  }
}

function* tableDefects(arrows: readonly Transition[], complete: boolean, context: Context): Generator<MachineDefect> {
  const { names, alphabet } = context;
  const rows = new Map([...names.keys()].map((id) => [id, new Map<string, Transition[]>()]));
  for (const arrow of arrows) {
    const row = rows.get(arrow.from);
    if (!row || !names.has(arrow.to) || !isSymbol(arrow.read)) continue;
    const symbol = arrow.read.normalize("NFC");
    const cell = row.get(symbol) ?? [];
    cell.push(arrow);
    row.set(symbol, cell);
  }
  for (const [id, row] of rows) {
    for (const [symbol, cell] of row) {
      if (cell.length < 2) continue;
      const targets = list(cell.map(({ to }) => names.get(to) ?? to));
      const message = `From ${names.get(id)} there are ${cell.length} arrows on ${quote(symbol)}, to ${targets}, but a DFA has only one.`;
      yield defect("nondeterministic", message, [id], cell);
    }
    const missing = complete ? [...alphabet].filter((symbol) => !row.has(symbol)).map(quote) : [];
    if (missing.length > 0) {
      const what = missing.length > 1 ? "are no arrows" : "is no arrow";
      yield defect("missing-arrow", `From ${names.get(id)} there ${what} on ${list(missing)}.`, [id]);
    }
  }
}
