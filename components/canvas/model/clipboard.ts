import { fragmentOf, insertFragment } from "@/lib/diagram/gestures/fragments";
import type { Diagram, Point } from "@/lib/diagram/types";
import { jsonFormOf } from "@/lib/formats/json";
import type { Editor } from "./editor";

/** A menu cannot read the system's clipboard on a plain-HTTP address, so the latest copy is also kept here. */
let latestCopy: Diagram | null = null;

export function canPaste(): boolean {
  return latestCopy !== null;
}

function textOf(fragment: Diagram): string {
  return JSON.stringify(jsonFormOf(fragment));
}

export function isLatestCopy(text: string | undefined): boolean {
  return latestCopy !== null && text === textOf(latestCopy);
}

export function copySelection(editor: Editor): void {
  latestCopy = fragmentOf(editor.diagram, editor.selected);
  const text = textOf(latestCopy);
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", write);
  // `navigator.clipboard` exists only on HTTPS and localhost.
  document.execCommand("copy");
  document.removeEventListener("copy", write);
  editor.announce("Copied.");
}

export function pasteLatest(editor: Editor, at?: Point): void {
  if (latestCopy) insert(editor, latestCopy, at);
}

/** Pasting adds to the drawing, and never replaces it. */
export function insert(editor: Editor, fragment: Diagram, at?: Point): void {
  const { edits, items } = insertFragment(editor.diagram, fragment, at);
  if (!editor.perform(edits)) return;
  editor.selection.set(items);
  if (!at) editor.view?.fit({ onlyIfHidden: true });
}
