import type { Point } from "@/lib/diagram/types";
import { ACTIONS, type Context, type EditorAction } from "./actions";
import { editItem } from "./commands";
import type { Editor } from "./editor";
import { chordOf, typedCharacter } from "./keys";

export function contextOf(editor: Editor, at?: Point): Context {
  return { editor, items: editor.selected, at };
}

export function labelOf({ label }: EditorAction, editor: Editor): string {
  return typeof label === "string" ? label : label(editor);
}

export function briefLabelOf(action: EditorAction, editor: Editor): string {
  return labelOf({ ...action, label: action.brief ?? action.label }, editor);
}

export function isAllowed(action: EditorAction, editor: Editor): boolean {
  return action.isHarmless ?? !editor.isReadOnly;
}

export function isAvailable(action: EditorAction, context: Context): boolean {
  return isAllowed(action, context.editor) && (action.applies?.(context) ?? true);
}

/** Away from the canvas, keys keep their usual meaning, but for these. */
const EVERYWHERE = [ACTIONS.undo, ACTIONS.redo, ACTIONS.help, ACTIONS.table, ACTIONS.tuple, ACTIONS.words];

/** Runs what a key stands for, and says whether it stood for anything. */
export function pressKey(editor: Editor, event: KeyboardEvent, isOnCanvas: boolean): boolean {
  const context = { ...contextOf(editor), chord: chordOf(event) };
  const action = (isOnCanvas ? Object.values(ACTIONS) : EVERYWHERE).find(({ keys }) => keys.includes(context.chord));
  const typed = isOnCanvas && !editor.isReadOnly ? typedCharacter(event) : null;
  const only = editor.onlySelected;
  // On an arrow, a letter is the start of a label even if it is also a shortcut.
  const isLabel = typed !== null && only?.kind === "arrow" && /^[A-Z]$/.test(context.chord);
  if (action && !isLabel && isAvailable(action, context)) action.run(context);
  else if (typed !== null && only) editItem(editor, only, typed);
  else return false;
  return true;
}
