import { type ReactNode, useEffect, useRef } from "react";
import { describeChange } from "@/lib/diagram/gestures/describe";
import type { Defect } from "@/lib/diagram/types";
import { useEditor, useValue } from "../model/context";
import { watchDiagram } from "../use-local-session";
import { countDefects } from "./corners";

/** Reads out every change to the diagram, whoever made it, and whether there are now more defects or fewer. */
export function Announcer({ defects }: { defects: readonly Defect[] }): ReactNode {
  const editor = useEditor();
  const announcements = useValue(editor.announcements);
  const counted = useRef(defects.length);

  useEffect(
    () =>
      watchDiagram(editor.session, (before, after) =>
        editor.announce(describeChange(before, after, editor.settings.notation)),
      ),
    [editor],
  );
  useEffect(() => {
    if (defects.length !== counted.current)
      editor.announce(defects.length === 0 ? "Nothing is marked now." : `Marked: ${countDefects(defects.length)}.`);
    counted.current = defects.length;
  }, [editor, defects.length]);

  return (
    <div role="log" aria-label="Changes to the diagram" aria-live="polite" className="sr-only">
      {announcements.map(({ id, text }) => (
        <p key={id}>{text}</p>
      ))}
    </div>
  );
}
