import type { Edit } from "../diagram/edits.ts";
import type { Diagram, Place } from "../diagram/types.ts";
import { DEFAULT_NOTATION, type Notation, showWord } from "../notation.ts";

/** What is most worth telling comes first. Each has the words for several edits of its kind. */
const SEVERAL: Record<Edit["kind"], (count: number) => string> = {
  "remove-state": (count) => `deleted ${count} states`,
  "add-state": (count) => `added ${count} states`,
  "add-transition": (count) => `added ${count} transitions`,
  "remove-transition": (count) => `removed ${count} transitions`,
  "rename-state": (count) => `renamed ${count} states`,
  "set-accepting": (count) => `changed whether ${count} states accept`,
  "set-start": () => "changed the start state",
  "set-field": (count) => `changed ${count} typed answers`,
  "add-note": (count) => `added ${count} notes`,
  "edit-note": (count) => `edited ${count} notes`,
  "remove-note": (count) => `deleted ${count} notes`,
  "add-symbol": (count) => `added ${count} symbols to the alphabet`,
  "remove-symbol": (count) => `removed ${count} symbols from the alphabet`,
  "move-state": (count) => `moved ${count} states`,
  "move-note": (count) => `moved ${count} notes`,
  "set-bend": (count) => `reshaped ${count} arrows`,
};

/** What a batch did, to follow its author's name: "added q2 and drew q1 → q2 on a". */
export function describeBatch(
  edits: readonly Edit[],
  before: Diagram,
  after: Diagram,
  notation: Notation = DEFAULT_NOTATION,
): string {
  const nameIn = (diagram: Diagram, id: string): string | undefined =>
    diagram.states.find((state) => state.id === id)?.name;
  const name = (id: string): string => nameIn(before, id) || nameIn(after, id) || "a state";
  const phrases = Object.entries(SEVERAL).flatMap(([kind, several]) => {
    const ofKind = edits.filter((edit) => edit.kind === kind);
    if (ofKind.length === 0) return [];
    return ofKind.length === 1 ? describeEdit(ofKind[0], name, notation) : several(ofKind.length);
  });
  return phrases.length > 2 ? `${phrases[0]}, ${phrases[1]} and more` : phrases.join(" and ") || "changed nothing";
}

function describeEdit(edit: Edit, name: (id: string) => string, notation: Notation): string {
  switch (edit.kind) {
    case "add-state":
      return `added ${name(edit.id)}`;
    case "move-state":
      return `moved ${name(edit.id)}`;
    case "rename-state":
      return `renamed ${name(edit.id)} to ${edit.name || "nothing"}`;
    case "set-accepting":
      return `made ${name(edit.id)} ${edit.accepting ? "accepting" : "not accepting"}`;
    case "set-start":
      return edit.id === null ? "cleared the start state" : `made ${name(edit.id)} the start state`;
    case "remove-state":
      return `deleted ${name(edit.id)}`;
    case "add-transition":
    case "remove-transition": {
      const verb = edit.kind === "add-transition" ? "drew" : "removed";
      return `${verb} ${name(edit.from)} → ${name(edit.to)} on ${showWord(edit.read, notation)}`;
    }
    case "set-bend":
      return `reshaped ${name(edit.from)} → ${name(edit.to)}`;
    case "add-symbol":
      return `added ${edit.symbol} to the alphabet`;
    case "remove-symbol":
      return `removed ${edit.symbol} from the alphabet`;
    case "add-note":
      return "added a note";
    case "move-note":
      return "moved a note";
    case "edit-note":
      return "edited a note";
    case "remove-note":
      return "deleted a note";
    case "set-field":
      return edit.text === "" ? "cleared a typed answer" : `typed “${shorten(edit.text)}”`;
  }
}

function shorten(text: string): string {
  const symbols = [...text];
  return symbols.length > 40 ? `${symbols.slice(0, 40).join("")}…` : text;
}

/** The states and arrows that a batch is about. */
export function placeOfBatch(edits: readonly Edit[]): Place {
  return {
    states: edits.flatMap((edit) => ("id" in edit && edit.id !== null && !edit.kind.endsWith("note") ? edit.id : [])),
    arrows: edits.filter((edit) => edit.kind === "add-transition"),
  };
}
