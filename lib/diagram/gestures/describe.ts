import { type Notation, showWord } from "../../notation.ts";
import { diffDiagrams } from "../diff.ts";
import type { Edit } from "../edits.ts";
import type { Automaton, Diagram } from "../types.ts";
import { readsBetween } from "./arrows.ts";
import type { Item } from "./items.ts";

const SENTENCES_READ = 4;

export function nameOf({ states }: Automaton, id: string): string {
  return states.find((state) => state.id === id)?.name ?? "";
}

export function describeState(name: string, isStart: boolean, isAccepting: boolean): string {
  return [`State ${name}`, isStart && "start", isAccepting && "accepting"].filter(Boolean).join(", ");
}

export function describeArrow(from: string, to: string, label: string): string {
  return `Arrow from ${from} to ${to} on ${label}`;
}

/** What a screen reader says when the selection reaches an item. A state comes with the arrows that leave it. */
export function describeItem(diagram: Diagram, item: Item, notation: Notation): string {
  if (item.kind === "arrow") {
    const label = readsBetween(diagram, item).map((read) => showWord(read, notation));
    return describeArrow(nameOf(diagram, item.from), nameOf(diagram, item.to), label.join(", "));
  }
  if (item.kind === "note") return `Note: ${diagram.notes.find(({ id }) => id === item.id)?.text}`;
  const leaving = diagram.transitions.filter(({ from }) => from === item.id);
  return [
    `${describeState(nameOf(diagram, item.id), diagram.start === item.id, diagram.accepting.includes(item.id))}.`,
    ...abridged(leaving, ({ read, to }) => `On ${showWord(read, notation)} to ${nameOf(diagram, to)}.`),
  ].join(" ");
}

/** Any change in words, whether it came from a gesture, an undo or a teammate. */
export function describeChange(before: Diagram, after: Diagram, notation: Notation): string {
  const edits = diffDiagrams(before, after).filter(({ kind }) => kind !== "set-field");
  return abridged(edits, (edit) => describeEdit(edit, before, after, notation)).join(" ");
}

function abridged<Part>(parts: readonly Part[], say: (part: Part) => string): string[] {
  if (parts.length <= SENTENCES_READ + 1) return parts.map(say);
  return [...parts.slice(0, SENTENCES_READ).map(say), `And ${parts.length - SENTENCES_READ} more.`];
}

function describeEdit(edit: Edit, before: Diagram, after: Diagram, notation: Notation): string {
  const name = (id: string): string => nameOf(after, id) || nameOf(before, id);
  switch (edit.kind) {
    case "add-state":
      return `Added state ${edit.name}.`;
    case "move-state":
      return `Moved ${name(edit.id)}.`;
    case "rename-state":
      return `Renamed ${nameOf(before, edit.id)} to ${edit.name}.`;
    case "set-accepting":
      return `${name(edit.id)} is ${edit.accepting ? "now" : "no longer"} accepting.`;
    case "set-start":
      return edit.id === null ? "There is no start state now." : `${name(edit.id)} is now the start.`;
    case "remove-state":
      return `Deleted state ${name(edit.id)}.`;
    case "add-transition":
    case "remove-transition": {
      const goes = edit.kind === "add-transition" ? "now goes" : "no longer goes";
      return `On ${showWord(edit.read, notation)}, ${name(edit.from)} ${goes} to ${name(edit.to)}.`;
    }
    case "set-bend":
      return `Reshaped the arrow from ${name(edit.from)} to ${name(edit.to)}.`;
    case "add-symbol":
      return `Added ${edit.symbol} to the alphabet.`;
    case "remove-symbol":
      return `Removed ${edit.symbol} from the alphabet.`;
    case "remove-note":
      return "Deleted a note.";
    case "move-note":
      return "Moved a note.";
    default:
      return `Wrote: ${edit.text}`;
  }
}
