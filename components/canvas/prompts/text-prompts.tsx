import { clsx } from "clsx";
import { type ReactNode, useState } from "react";
import { memberName } from "@/lib/automata/names";
import { finishName, setMembers, toggleMember } from "@/lib/diagram/gestures/names";
import type { Note, PlacedState } from "@/lib/diagram/types";
import { LIMITS } from "@/lib/limits";
import { useEditor } from "../model/context";
import { Chip, FIELD_CLASS, InPlace, LineField } from "./in-place";

export function NamePrompt({ state, typed }: { state: PlacedState; typed?: string }): ReactNode {
  const editor = useEditor();
  const [seen] = useState(state.name);
  const [text, setText] = useState(typed ?? seen);
  const name = text === seen ? seen : finishName(text);
  const givenNames = [...new Set(editor.settings.given?.states.map((given) => memberName(given.name)))];
  const members = setMembers(name);
  const isTaken = editor.diagram.states.some((other) => other.id !== state.id && other.name === name);

  return (
    <InPlace
      label={`Rename ${seen}`}
      anchor={state}
      isRoomy={givenNames.length > 0}
      selectsText={typed === undefined}
      field={
        <LineField
          aria-label="State name"
          maxLength={LIMITS.nameLength}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      }
      buttons={
        givenNames.length > 0 && (
          <>
            {givenNames.map((member) => (
              <Chip
                key={member}
                aria-pressed={members?.includes(member) ?? false}
                onClick={() => setText(toggleMember(text, member, givenNames))}
              >
                {member}
              </Chip>
            ))}
            <Chip aria-label="The empty set" aria-pressed={name === "∅" && text !== "{"} onClick={() => setText("∅")}>
              ∅
            </Chip>
          </>
        )
      }
      hint={
        isTaken
          ? "Another state has this name."
          : givenNames.length > 0
            ? "Type any name, or choose the members of a set."
            : "A set’s brace closes by itself."
      }
      onCommit={() => name === "" || name === seen || editor.perform([{ kind: "rename-state", id: state.id, name }])}
    />
  );
}

export function NotePrompt({ note, isNew }: { note: Note; isNew: boolean }): ReactNode {
  const editor = useEditor();
  const [typed, setTyped] = useState(note.text);

  function commit(isExplicit: boolean): boolean {
    const text = typed.trim();
    if (text === note.text || (text === "" && !isExplicit)) return true;
    if (text === "") return editor.perform([{ kind: "remove-note", id: note.id }]);
    return editor.perform([isNew ? { kind: "add-note", ...note, text } : { kind: "edit-note", id: note.id, text }]);
  }

  return (
    <InPlace
      label={isNew ? "New note" : "Edit the note"}
      anchor={{ x: note.x + 115, y: note.y + 40 }}
      selectsText={false}
      field={
        <textarea
          aria-label="Note"
          rows={3}
          maxLength={LIMITS.noteLength}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          className={clsx(FIELD_CLASS, "w-60 resize-none py-1.5 text-base")}
        />
      }
      hint="Shift+Enter starts a new line."
      onCommit={commit}
    />
  );
}
