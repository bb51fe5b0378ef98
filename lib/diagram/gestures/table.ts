import { memberName } from "../../automata/names.ts";
import { unquote } from "../../formats/labels.ts";
import { applyBatch } from "../apply.ts";
import type { Edit } from "../edits.ts";
import type { Automaton, Diagram, State } from "../types.ts";
import { findNamed, finishName, setMembers, splitNames } from "./names.ts";
import { addState, freeSpot, newState } from "./states.ts";

export type MachineKind = "dfa" | "nfa";

export interface TableCell {
  readonly from: string;
  readonly read: string;
  /** The targets that the user saw there. */
  readonly seen: readonly State[];
}

/** The alphabet, then whatever else the arrows read, so that the table hides nothing; ε comes last. */
export function tableColumns(automaton: Automaton, alphabet: readonly string[], offerEpsilon: boolean): string[] {
  const reads = new Set([...alphabet, ...automaton.transitions.map(({ read }) => read)]);
  return reads.delete("") || offerEpsilon ? [...reads, ""] : [...reads];
}

/** Looks up δ(state, read). */
export function targetsIn(automaton: Automaton): (from: string, read: string) => readonly State[] {
  const order = new Map(automaton.states.map(({ id }, index) => [id, index]));
  const rows = new Map(automaton.states.map(({ id }) => [id, new Map<string, number[]>()]));
  for (const { from, read, to } of automaton.transitions) {
    const [row, target] = [rows.get(from), order.get(to)];
    if (row && target !== undefined) row.set(read, [...(row.get(read) ?? []), target]);
  }
  return (from, read) => (rows.get(from)?.get(read) ?? []).toSorted((a, b) => a - b).map((at) => automaton.states[at]);
}

export function cellText(targets: readonly State[]): string {
  return targets.length === 1 ? targets[0].name : targets.map(({ name }) => memberName(name)).join(", ");
}

/** The edits for a typed cell, or why it is unclear. A name that no state has makes a new state. */
export function editCell(diagram: Diagram, cell: TableCell, typed: string, kind: MachineKind): Edit[] | string {
  const { from, read, seen } = cell;
  if (typed === cellText(seen)) return [];
  const edits: Edit[] = [];
  const wanted = new Set<string>();
  let grown = diagram;
  for (const name of namesIn(diagram, finishName(typed), kind === "nfa" || seen.length > 1, kind)) {
    const kept = findNamed(seen, name);
    const found = kept.length > 0 ? kept.slice(0, 1) : findNamed(grown.states, name);
    if (found.length > 1) return `${found.length} states are named ${name}. Rename one, so that it is clear which.`;
    if (found.length === 1) {
      wanted.add(found[0].id);
      continue;
    }
    const source = grown.states.find(({ id }) => id === from);
    const target = newState(grown, freeSpot(grown.states, name, source), name);
    const adding = addState(grown, target);
    edits.push(...adding);
    grown = applyBatch(grown, adding);
    wanted.add(target.id);
  }
  const before = new Set(seen.map(({ id }) => id));
  for (const to of wanted) if (!before.has(to)) edits.push({ kind: "add-transition", from, read, to });
  for (const to of before) if (!wanted.has(to)) edits.push({ kind: "remove-transition", from, read, to });
  return edits;
}

/** In a DFA `{q0,q1}` and `∅` are the names of single states; in an NFA they are sets of targets. */
function namesIn(diagram: Diagram, text: string, isList: boolean, kind: MachineKind): string[] {
  if (findNamed(diagram.states, text).length > 0) return [text];
  if (["", "-", "–", "—"].includes(text)) return [];
  if (!isList) return [text];
  const names = splitNames(text);
  const members = (kind === "nfa" && names.length === 1 && setMembers(text)) || names;
  return members.map((member) => unquote(member) ?? member);
}
