import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { ACTION_GROUPS, type EditorAction } from "../model/actions";
import { useEditor, useValue } from "../model/context";
import { isAllowed, labelOf } from "../model/dispatch";
import { showChord } from "../model/keys";

const GESTURES = [
  ["Add a state", "Double-click, or tap"],
  ["Draw an arrow", "Drag from a rim"],
  ["Draw a loop", "Drag from a rim and back"],
  ["Edit a name or label", "Double-click, or tap twice"],
  ["Bend an arrow", "Drag it"],
  ["Redirect an arrow", "Select it, drag its head"],
  ["Select several", "Drag around them, or Shift+click"],
  ["Move without snapping", "Hold Alt"],
  ["Pan", "Scroll, Space+drag, or swipe"],
  ["Zoom", "Ctrl+scroll, or pinch"],
];

export function Key({ chord }: { chord: string }): ReactNode {
  return (
    <kbd className="whitespace-nowrap rounded-md border border-b-2 bg-surface px-1.5 py-px font-medium font-sans text-ink text-xs">
      {chord}
    </kbd>
  );
}

/** Four arrow keys with one modifier are shown as one. */
function chordsOf({ keys }: EditorAction): string[] {
  return keys[0].endsWith("ArrowLeft") ? [`${showChord(keys[0])} ↑ ↓ →`] : keys.map(showChord);
}

function Section({ title, rows }: { title: string; rows: readonly (readonly ReactNode[])[] }): ReactNode {
  return (
    <section className="mb-5 break-inside-avoid">
      <h3 className="mb-1 font-semibold">{title}</h3>
      <dl className="divide-y">
        {rows.map(([what, how]) => (
          <div key={String(what)} className="flex items-center justify-between gap-4 py-1">
            <dt>{what}</dt>
            <dd className="flex flex-wrap justify-end gap-1 text-right text-muted">{how}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Sections(): ReactNode {
  const editor = useEditor();

  const { epsilon } = editor.settings.notation;
  const labels = [
    ["a or b", "a, b"],
    ["a, then b", "ab"],
    ["The empty word", `${epsilon} or eps`],
    ["A comma or a space", '"," or " "'],
  ];
  return (
    <div className="gap-8 text-[13px] md:columns-2 lg:columns-3">
      {!editor.isReadOnly && <Section title="Mouse and touch" rows={GESTURES} />}
      {!editor.isReadOnly && <Section title="Labels" rows={labels} />}
      {ACTION_GROUPS.map(([group, actions]) => {
        const rows = actions
          .filter((action) => isAllowed(action, editor))
          .map((action) => [
            labelOf(action, editor),
            chordsOf(action).map((chord) => <Key key={chord} chord={chord} />),
          ]);
        return rows.length > 0 && <Section key={group} title={group} rows={rows} />;
      })}
    </div>
  );
}

export function HelpSheet(): ReactNode {
  const editor = useEditor();
  const onOpenChange = (isOpen: boolean): void => {
    editor.isHelpOpen.set(isOpen);
    // The dialog has no trigger to give the focus back to, and holds on to it until it is gone.
    requestAnimationFrame(() => editor.view?.focus());
  };
  return (
    <Dialog title="Keys and gestures" width="large" open={useValue(editor.isHelpOpen)} onOpenChange={onOpenChange}>
      <Sections />
    </Dialog>
  );
}
