import type { Dfa } from "../automata/machine.ts";
import type { Automaton } from "../diagram/types.ts";
import { LIMITS } from "../limits.ts";
import { type ArrowTable, toArrowTable } from "./arrow-table.ts";
import type { Finding, Repair } from "./grade.ts";
import { searchRepair, type TableEdit } from "./repair-search.ts";

const TWO_EDIT_STEPS = 10_000_000;
/** Only the command line takes machines larger than a diagram. Up to that size, one edit is never missed. */
const OVERSIZED_ONE_EDIT_STEPS = 500_000_000;

/** The fewest edits that make a wrong DFA right; empty when none were found. The key is minimal. */
export function findRepair(answer: Dfa, key: Dfa, complete: boolean): Repair[] {
  const table = toArrowTable(answer);
  const mayRemoveArrows = !complete;
  const steps = answer.size <= LIMITS.states ? Number.POSITIVE_INFINITY : OVERSIZED_ONE_EDIT_STEPS;
  const edits =
    searchRepair(table, key, { edits: 1, steps, mayRemoveArrows }) ??
    searchRepair(table, key, { edits: 2, steps: TWO_EDIT_STEPS, mayRemoveArrows });
  return (edits ?? []).map((edit) => toRepair(edit, table, answer));
}

function toRepair(edit: TableEdit, { startCell, symbols, dead }: ArrowTable, { states, alphabet }: Dfa): Repair {
  if ("toggle" in edit) return { kind: "accepting", state: states[edit.toggle].id };
  if (edit.cell === startCell) return { kind: "start", state: states[edit.target].id };
  return {
    kind: "arrow",
    from: states[Math.floor(edit.cell / symbols)].id,
    read: alphabet[edit.cell % symbols],
    to: edit.target === dead ? null : states[edit.target].id,
  };
}

export function applyRepair(drawing: Automaton, repair: Repair): Automaton {
  if (repair.kind === "start") return { ...drawing, start: repair.state };
  if (repair.kind === "accepting") {
    const others = drawing.accepting.filter((id) => id !== repair.state);
    return { ...drawing, accepting: others.length < drawing.accepting.length ? others : [...others, repair.state] };
  }
  const { from, read, to } = repair;
  const others = drawing.transitions.filter((arrow) => arrow.from !== from || arrow.read !== read);
  return { ...drawing, transitions: to === null ? others : [...others, { from, read, to }] };
}

export function nameIn(drawing: Automaton, id: string | null): string {
  return drawing.states.find((state) => state.id === id)?.name.trim() || "the unnamed state";
}

/** The place that it marks is what is drawn now, never where that should lead. */
export function describeRepair(drawing: Automaton, repair: Repair): Finding {
  if (repair.kind === "start") {
    return {
      states: drawing.start === null ? [] : [drawing.start],
      arrows: [],
      fields: [],
      hint: "Look again at which state is the start.",
      fix: `Make ${nameIn(drawing, repair.state)} the start state.`,
    };
  }
  if (repair.kind === "accepting") {
    const name = nameIn(drawing, repair.state);
    return {
      states: [repair.state],
      arrows: [],
      fields: [],
      hint: `Look again at the state ${name} itself.`,
      fix: drawing.accepting.includes(repair.state) ? `${name} should not be accepting.` : `Make ${name} accepting.`,
    };
  }
  const arrows = drawing.transitions.filter(({ from, read }) => from === repair.from && read === repair.read);
  const cell = `from ${nameIn(drawing, repair.from)} on ${repair.read}`;
  const target = nameIn(drawing, repair.to);
  const change =
    arrows.length === 0 ? `Add an arrow ${cell} to ${target}.` : `The arrow ${cell} should go to ${target}.`;
  return {
    states: arrows.length === 0 ? [repair.from] : [],
    arrows,
    fields: [],
    hint: `Look again at where your machine goes ${cell}.`,
    fix: repair.to === null ? `Remove the arrow ${cell}, or send it to a dead state.` : change,
  };
}
