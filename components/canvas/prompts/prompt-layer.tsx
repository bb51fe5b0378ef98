import { type ReactNode, useEffect } from "react";
import { toast } from "sonner";
import { type Item, itemKey, noteItem, stateItem } from "@/lib/diagram/gestures/items";
import { useEditor, useValue } from "../model/context";
import type { Prompt } from "../model/editor";
import type { Scene } from "../surface/scene";
import { LabelPrompt } from "./label-prompt";
import { TargetPrompt } from "./target-prompt";
import { NamePrompt, NotePrompt } from "./text-prompts";

/** What must still exist for an answer to mean anything. */
function subjectsOf(prompt: Prompt): Item[] {
  switch (prompt.kind) {
    case "name":
      return [stateItem(prompt.id)];
    case "note":
      return prompt.isNew ? [] : [noteItem(prompt.note.id)];
    case "label":
      return [stateItem(prompt.pair.from), ...(prompt.newTarget ? [] : [stateItem(prompt.pair.to)])];
    case "target":
      return [stateItem(prompt.from)];
  }
}

export function PromptLayer({ scene }: { scene: Scene }): ReactNode {
  const editor = useEditor();
  const prompt = useValue(editor.prompt);
  const { diagram, readOnly } = useValue(editor.session);
  const lost = prompt && subjectsOf(prompt).find((item) => !editor.has(item));
  const isVoid = prompt !== null && (readOnly || lost !== undefined);

  useEffect(() => {
    if (!isVoid) return;
    editor.closePrompt();
    editor.view?.focus();
    toast(lost ? `Someone deleted that ${lost.kind} while you were editing.` : "This diagram can no longer be edited.");
  }, [editor, isVoid, lost]);

  if (!prompt || isVoid) return null;
  const key = subjectsOf(prompt).map(itemKey).join();
  switch (prompt.kind) {
    case "name": {
      const state = diagram.states.find(({ id }) => id === prompt.id);
      return state && <NamePrompt key={key} state={state} typed={prompt.typed} />;
    }
    case "note":
      return <NotePrompt key={prompt.note.id} note={prompt.note} isNew={prompt.isNew} />;
    case "label":
      return <LabelPrompt key={key} prompt={prompt} scene={scene} />;
    case "target":
      return <TargetPrompt key={key} prompt={prompt} />;
  }
}
