import { pairKey } from "../../diagram/keys.ts";
import type { Point } from "../../diagram/types.ts";
import { Draft } from "../draft.ts";
import { FormatError, type Reading } from "../types.ts";
import { notFinite } from "../wording.ts";
import { bendThrough } from "./control-points.ts";
import { readJflapLabel } from "./labels.ts";
import { childOf, childrenOf, textOf, type XmlElement } from "./xml.ts";

/** Parts of other machines, which some exporters write under the type of a finite automaton. */
const FOREIGN_PARTS = new Map([
  ["pop", "a pushdown automaton"],
  ["push", "a pushdown automaton"],
  ["write", "a Turing machine"],
  ["transout", "a Mealy machine"],
  ["output", "a Moore machine"],
]);
const NOTE_BELOW_STATE = { x: -20, y: 36 };

export function readJflapAutomaton(structure: XmlElement): Reading {
  const draft = new Draft();
  const wrappers = childrenOf(structure, "automaton");
  if (wrappers.length > 1) throw new FormatError("This JFLAP file holds more than one <automaton>.");
  // JFLAP 4 has no <automaton> around the states.
  const elements = [...structure.children, ...(wrappers[0]?.children ?? [])];
  const withTag = (tag: string): XmlElement[] => elements.filter((element) => element.tag === tag);

  for (const element of elements) {
    const foreign = element.children.find(({ tag, text }) => FOREIGN_PARTS.has(tag) && text.trim() !== "");
    if (foreign) throw new FormatError(notFinite(FOREIGN_PARTS.get(foreign.tag) ?? foreign.tag));
    if (!["type", "automaton", "state", "transition", "note"].includes(element.tag)) {
      draft.warn("Elements that JFLAP's finite automata do not have are ignored", `<${element.tag}>`);
    }
  }
  for (const state of withTag("state")) readState(state, draft);
  for (const transition of withTag("transition")) readTransition(transition, draft);
  for (const note of withTag("note")) addNote(textOf(note, "text"), pointIn(note, "x", "y") ?? { x: 0, y: 0 }, draft);
  if (draft.starts.size === 0) draft.warn("No state is marked as the start, so this opens as a draft.");
  return draft.finish();
}

function readState(state: XmlElement, draft: Draft): void {
  const id = state.attributes.get("id")?.trim();
  if (!id) throw new FormatError("A <state> has no id.");
  const point = pointIn(state, "x", "y");
  draft.declareState({ id, name: state.attributes.get("name") || `q${id}`, ...point });
  const isMarked = (tag: string): boolean => childOf(state, tag) !== undefined && textOf(state, tag) !== "false";
  if (isMarked("initial")) draft.starts.add(id);
  if (isMarked("final")) draft.accepting.add(id);
  warnOfStrangers(state, ["x", "y", "initial", "final", "label", "output"], draft);
  if (point)
    addNote(textOf(state, "label"), { x: point.x + NOTE_BELOW_STATE.x, y: point.y + NOTE_BELOW_STATE.y }, draft);
}

function readTransition(transition: XmlElement, draft: Draft): void {
  const from = textOf(transition, "from");
  const to = textOf(transition, "to");
  if (from === "" || to === "") throw new FormatError("A <transition> lacks its <from> or its <to>.");
  const labels = childrenOf(transition, "read");
  if (labels.length > 1) throw new FormatError(`The <transition> from ${from} to ${to} has more than one <read>.`);
  if (labels[0]) warnOfStrangers(labels[0], [], draft);
  warnOfStrangers(transition, ["from", "to", "read", "controlx", "controly"], draft);
  draft.addArrows(from, readJflapLabel(labels[0]?.text ?? "", draft), to);

  const control = pointIn(transition, "controlx", "controly");
  const amount = control && bendThrough(draft.states.get(from), draft.states.get(to), control);
  if (amount !== undefined) draft.bends.set(pairKey({ from, to }), { from, to, amount });
}

/** A misspelled `<read>` or `<final>` would otherwise change the language unnoticed. */
function warnOfStrangers(element: XmlElement, known: readonly string[], draft: Draft): void {
  for (const { tag } of element.children) {
    if (!known.includes(tag)) draft.warn("Elements that JFLAP's finite automata do not have are ignored", `<${tag}>`);
  }
}

function addNote(text: string, corner: Point, draft: Draft): void {
  if (text !== "") draft.notes.push({ id: `note${draft.notes.length}`, text: text.replace(/\r\n?/g, "\n"), ...corner });
}

function pointIn(element: XmlElement, xTag: string, yTag: string): Point | undefined {
  const [x, y] = [xTag, yTag].map((tag) => Number.parseFloat(textOf(element, tag)));
  return Number.isFinite(x + y) ? { x, y } : undefined;
}
