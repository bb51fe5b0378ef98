import type { Edit } from "./edits.ts";
import { indexBy, pairKey, transitionKey } from "./keys.ts";
import { type Diagram, EMPTY_DIAGRAM } from "./types.ts";

const ARROW_EDITS_WORTH_COMPARING = 2_000;

/** A batch that turns `from` into `to`, but for the order of their lists. Empty when they are the same. */
export function diffDiagrams(from: Diagram, to: Diagram): Edit[] {
  const kept = new Set(to.states.map((state) => state.id));
  const edits = everyChange(from, to).filter((edit) => !followsFromRemoval(edit, kept));
  const arrowEdits = edits.filter((edit) => "from" in edit).length;
  if (arrowEdits <= Math.max(ARROW_EDITS_WORTH_COMPARING, to.transitions.length + to.bends.length)) return edits;
  // Drawing afresh is shorter. It keeps every batch near the size of one diagram, which the socket always takes.
  const cleared = { ...EMPTY_DIAGRAM, alphabet: from.alphabet, notes: from.notes, fields: from.fields };
  return [...from.states.map(({ id }): Edit => ({ kind: "remove-state", id })), ...everyChange(cleared, to)];
}

function followsFromRemoval(edit: Edit, kept: ReadonlySet<string>): boolean {
  if ("from" in edit) return !kept.has(edit.from) || !kept.has(edit.to);
  return edit.kind === "set-accepting" && !kept.has(edit.id);
}

/** One edit for each field that differs, even where removing a state would have seen to it. */
export function everyChange(from: Diagram, to: Diagram): Edit[] {
  return [
    ...stateChanges(from, to),
    ...missing(from.accepting, to.accepting, String).map(
      (id): Edit => ({ kind: "set-accepting", id, accepting: false }),
    ),
    ...missing(to.accepting, from.accepting, String).map(
      (id): Edit => ({ kind: "set-accepting", id, accepting: true }),
    ),
    ...(from.start === to.start ? [] : [{ kind: "set-start", id: to.start } as const]),
    ...missing(from.alphabet, to.alphabet, String).map((symbol): Edit => ({ kind: "remove-symbol", symbol })),
    ...missing(to.alphabet, from.alphabet, String).map((symbol): Edit => ({ kind: "add-symbol", symbol })),
    ...arrowChanges(from, to),
    ...noteChanges(from, to),
    ...fieldChanges(from, to),
  ];
}

/** The items that have no counterpart among the others. */
function missing<Item>(items: readonly Item[], others: readonly Item[], keyOf: (item: Item) => string): Item[] {
  if (items === others) return [];
  const keys = new Set(others.map((item) => keyOf(item)));
  return items.filter((item) => !keys.has(keyOf(item)));
}

function idOf(item: { readonly id: string }): string {
  return item.id;
}

function* stateChanges(from: Diagram, to: Diagram): Generator<Edit> {
  for (const { id } of missing(from.states, to.states, idOf)) yield { kind: "remove-state", id };
  const before = indexBy(from.states, idOf);
  const keptNames = new Set<string>();
  for (const { id, name, x, y } of to.states) {
    const old = before.get(id);
    if (!old) continue;
    if (old.name === name) keptNames.add(name);
    else yield { kind: "rename-state", id, name };
    if (old.x !== x || old.y !== y) yield { kind: "move-state", id, x, y };
  }
  for (const { id, name, x, y } of missing(to.states, from.states, idOf)) {
    yield { kind: "add-state", id, name, x, y };
    // Adding a second q3 renumbers it, but here the twin is meant.
    if (keptNames.has(name)) yield { kind: "rename-state", id, name };
  }
}

function* arrowChanges(before: Diagram, after: Diagram): Generator<Edit> {
  for (const { from, read, to } of missing(before.transitions, after.transitions, transitionKey)) {
    yield { kind: "remove-transition", from, read, to };
  }
  for (const { from, read, to } of missing(after.transitions, before.transitions, transitionKey)) {
    yield { kind: "add-transition", from, read, to };
  }
  for (const { from, to } of missing(before.bends, after.bends, pairKey)) {
    yield { kind: "set-bend", from, to, amount: null };
  }
  for (const { from, to, amount } of missing(after.bends, before.bends, (bend) => `${pairKey(bend)}\0${bend.amount}`)) {
    yield { kind: "set-bend", from, to, amount };
  }
}

function* noteChanges(from: Diagram, to: Diagram): Generator<Edit> {
  for (const { id } of missing(from.notes, to.notes, idOf)) yield { kind: "remove-note", id };
  const before = indexBy(from.notes, idOf);
  for (const { id, text, x, y } of to.notes) {
    const old = before.get(id);
    if (!old) yield { kind: "add-note", id, text, x, y };
    if (old && old.text !== text) yield { kind: "edit-note", id, text };
    if (old && (old.x !== x || old.y !== y)) yield { kind: "move-note", id, x, y };
  }
}

function* fieldChanges(from: Diagram, to: Diagram): Generator<Edit> {
  for (const { key } of missing(from.fields, to.fields, (field) => field.key))
    yield { kind: "set-field", key, text: "" };
  const before = indexBy(from.fields, (field) => field.key);
  for (const { key, text } of to.fields) {
    if (text !== (before.get(key)?.text ?? "")) yield { kind: "set-field", key, text };
  }
}
