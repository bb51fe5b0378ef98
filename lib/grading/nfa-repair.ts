/**
 * One edit that makes an NFA right. Every edit is tried: first on a few sample words, then in full.
 * Cost: counted up front from the drawing's size, so that names and order do not decide whether the search is made.
 */
import type { Budget } from "../automata/budget.ts";
import { firstDifference } from "../automata/equivalence.ts";
import type { Dfa } from "../automata/machine.ts";
import { accepts } from "../automata/run.ts";
import { toDfa } from "../automata/subset.ts";
import { checkNfa } from "../diagram/check.ts";
import type { Automaton, Transition } from "../diagram/types.ts";
import type { Finding, Repair } from "./grade.ts";
import { applyRepair, describeRepair, nameIn } from "./repair.ts";

/** Edits × the size of the drawing: about 25 states over two symbols. */
const MOST_WORK = 300_000;
const BUDGET_PER_EDIT: Budget = { states: 500, steps: 1_000_000 };

type ArrowEdit = { readonly kind: "arrows"; readonly removed?: Transition; readonly added?: Transition };
type NfaEdit = Exclude<Repair, { kind: "arrow" }> | ArrowEdit;

function* editsOf({ states, transitions }: Automaton, reads: readonly string[]): Generator<NfaEdit> {
  for (const { id } of states) yield { kind: "accepting", state: id };
  for (const removed of transitions) {
    yield { kind: "arrows", removed };
    for (const read of reads) yield { kind: "arrows", removed, added: { ...removed, read } };
    for (const { id } of states) yield { kind: "arrows", removed, added: { ...removed, to: id } };
  }
  for (const from of states) {
    for (const read of reads) {
      for (const to of states) yield { kind: "arrows", added: { from: from.id, read, to: to.id } };
    }
  }
  for (const { id } of states) yield { kind: "start", state: id };
}

function apply(drawing: Automaton, edit: NfaEdit): Automaton {
  if (edit.kind !== "arrows") return applyRepair(drawing, edit);
  const kept = drawing.transitions.filter((arrow) => arrow !== edit.removed);
  return { ...drawing, transitions: edit.added ? [...kept, edit.added] : kept };
}

function describe(drawing: Automaton, edit: NfaEdit): Finding {
  if (edit.kind !== "arrows") return describeRepair(drawing, edit);
  const { removed, added } = edit;
  const arrow = ({ from, read, to }: Transition): string =>
    `${read === "" ? "ε-arrow" : `arrow on ${read}`} from ${nameIn(drawing, from)} to ${nameIn(drawing, to)}`;
  const from = (removed ?? added)?.from ?? null;
  const replacement = added ? `, and draw an ${arrow(added)} instead` : "";
  return {
    states: added && !removed ? [added.from] : [],
    arrows: removed ? [removed] : [],
    fields: [],
    hint: removed
      ? `Look again at the ${arrow(removed)}.`
      : `Look again at the arrows that leave ${nameIn(drawing, from)}.`,
    fix: removed ? `Remove the ${arrow(removed)}${replacement}.` : added ? `Add an ${arrow(added)}.` : "",
  };
}

/** `wrongWords` are words that the drawing gets wrong now. Empty when no edit was found. */
export function findNfaRepair(drawing: Automaton, key: Dfa, wrongWords: readonly string[]): Finding[] {
  const { alphabet } = key;
  const reads = ["", ...alphabet];
  const states = drawing.states.length;
  const arrows = drawing.transitions.length;
  const edits = states * (2 + states * reads.length) + arrows * (1 + reads.length + states);
  const size = drawing.transitions.reduce((sum, { read }) => sum + Math.max(1, read.length), states);
  if (edits * size > MOST_WORK) return [];

  const samples = wrongWords.map((word) => ({ word, shouldAccept: accepts(key, word) }));
  for (const edit of editsOf(drawing, reads)) {
    const edited = checkNfa(apply(drawing, edit), { alphabet });
    if (!edited.ok || samples.some(({ word, shouldAccept }) => accepts(edited.machine, word) !== shouldAccept))
      continue;
    const dfa = toDfa(edited.machine, BUDGET_PER_EDIT);
    if (dfa.ok && firstDifference(key, dfa.value) === null) return [describe(drawing, edit)];
  }
  return [];
}
