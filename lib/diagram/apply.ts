import { ArrowDraft, ListDraft } from "./draft.ts";
import type { Edit } from "./edits.ts";
import { pairKey, transitionKey } from "./keys.ts";
import { StateNamer } from "./state-names.ts";
import type { Bend, Diagram, Transition } from "./types.ts";

/**
 * The one meaning of a batch, in browser and server alike. Pure and total, and linear in the batch plus the diagram.
 * Whatever the batch leaves alone keeps its identity, the diagram itself included. It does not check limits.
 *
 * Stored logs are replayed through this function, so a change to what an existing edit means rewrites history.
 */
export function applyBatch(diagram: Diagram, edits: readonly Edit[]): Diagram {
  const states = new ListDraft(diagram.states, (state) => state.id);
  const notes = new ListDraft(diagram.notes, (note) => note.id);
  const fields = new ListDraft(diagram.fields, (field) => field.key);
  const accepting = new ListDraft(diagram.accepting, (id) => id);
  const alphabet = new ListDraft(diagram.alphabet, (symbol) => symbol);
  const transitions = new ArrowDraft(diagram.transitions, transitionKey);
  const bends = new ArrowDraft<Bend>(diagram.bends, pairKey);
  const removedAt = new Map<string, number>();
  const newNames = edits.flatMap((edit) => (edit.kind === "add-state" ? [edit.name] : []));
  const namer = newNames.length > 0 ? new StateNamer(diagram.states, newNames) : null;
  const exists = (id: string): boolean => states.items.has(id);
  let { start } = diagram;

  for (const [at, edit] of edits.entries()) {
    switch (edit.kind) {
      case "add-state":
        if (namer && !exists(edit.id))
          states.put({ id: edit.id, name: namer.nameFor(edit.name), x: edit.x, y: edit.y });
        break;
      case "move-state":
        states.update(edit.id, { x: edit.x, y: edit.y });
        break;
      case "rename-state":
        namer?.release(edit.id);
        states.update(edit.id, { name: edit.name });
        break;
      case "set-accepting":
        if (edit.accepting && exists(edit.id)) accepting.put(edit.id);
        else accepting.items.delete(edit.id);
        break;
      case "set-start":
        if (edit.id === null || exists(edit.id)) start = edit.id;
        break;
      case "remove-state":
        if (!states.items.delete(edit.id)) break;
        namer?.release(edit.id);
        removedAt.set(edit.id, at);
        accepting.items.delete(edit.id);
        if (start === edit.id) start = null;
        break;
      case "add-transition":
      case "remove-transition":
        if (!exists(edit.from) || !exists(edit.to)) break;
        transitions.note({ from: edit.from, read: edit.read, to: edit.to }, edit.kind === "add-transition", at);
        break;
      case "set-bend":
        if (!exists(edit.from) || !exists(edit.to)) break;
        bends.note({ from: edit.from, to: edit.to, amount: edit.amount ?? 0 }, edit.amount !== null, at);
        break;
      case "add-symbol":
        alphabet.put(edit.symbol);
        break;
      case "remove-symbol":
        alphabet.items.delete(edit.symbol);
        break;
      case "add-note":
        if (!notes.items.has(edit.id)) notes.put({ id: edit.id, text: edit.text, x: edit.x, y: edit.y });
        break;
      case "move-note":
        notes.update(edit.id, { x: edit.x, y: edit.y });
        break;
      case "edit-note":
        notes.update(edit.id, { text: edit.text });
        break;
      case "remove-note":
        notes.items.delete(edit.id);
        break;
      case "set-field":
        if (edit.text === "") fields.items.delete(edit.key);
        else fields.put({ key: edit.key, text: edit.text });
        break;
      default:
        edit satisfies never;
    }
  }

  const next = {
    alphabet: alphabet.finish(),
    states: states.finish(),
    start,
    accepting: accepting.finish(),
    transitions: transitions.finish(removedAt),
    bends: bends.finish(removedAt),
    notes: notes.finish(),
    fields: fields.finish(),
  };
  if (next.alphabet !== diagram.alphabet) next.alphabet = next.alphabet.toSorted(byCodePoint);
  if (next.transitions !== diagram.transitions || next.bends !== diagram.bends) {
    next.bends = bendsWithArrows(next.bends, next.transitions);
  }
  return (Object.keys(next) as (keyof Diagram)[]).every((part) => next[part] === diagram[part]) ? diagram : next;
}

function byCodePoint(left: string, right: string): number {
  return (left.codePointAt(0) ?? 0) - (right.codePointAt(0) ?? 0);
}

/** Done once the batch is over, so that an arrow keeps its shape while its label is replaced. */
function bendsWithArrows(bends: readonly Bend[], transitions: readonly Transition[]): readonly Bend[] {
  if (bends.length === 0) return bends;
  const targets = new Map(bends.map((bend) => [bend.from, new Set<string>()]));
  for (const { from, to } of transitions) targets.get(from)?.add(to);
  const kept = bends.filter(({ from, to }) => targets.get(from)?.has(to));
  return kept.length === bends.length ? bends : kept;
}
