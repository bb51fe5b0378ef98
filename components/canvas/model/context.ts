import { createContext, use, useSyncExternalStore } from "react";
import type { Observable } from "@/lib/diagram/session";
import type { Editor } from "./editor";

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error("This component belongs inside a DiagramEditor.");
  return editor;
}

export function useValue<Value>({ subscribe, get }: Observable<Value>): Value {
  return useSyncExternalStore(subscribe, get, get);
}

/** The editor, for a component that shows which actions are available and so must follow all that they depend on. */
export function useWatchedEditor(): Editor {
  const editor = useEditor();
  useValue(editor.session);
  useValue(editor.selection);
  useValue(editor.panel);
  useValue(editor.isSnapping);
  useValue(editor.fillsWindow);
  return editor;
}
