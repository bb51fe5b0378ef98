import { CircleAlert } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Popover } from "@/components/ui/menu";
import { arrowItem, type Item, stateItem } from "@/lib/diagram/gestures/items";
import type { Defect } from "@/lib/diagram/types";
import { joinLabel } from "@/lib/formats/labels";
import { useEditor, useValue } from "../model/context";
import { ActionButton } from "./action-button";

const MOST_LISTED = 50;
const CHIP = "pointer-events-auto inline-flex h-8 items-center gap-1.5 whitespace-nowrap rounded-lg px-2.5";

export function countDefects(count: number): string {
  return count === 1 ? "1 thing to fix" : `${count} things to fix`;
}

/** An alphabet that grows with the drawing, and what keeps the drawing from being a machine of its kind. */
export function StatusChips({ defects }: { defects: readonly Defect[] }): ReactNode {
  const editor = useEditor();
  useValue(editor.session);
  return (
    <div className="flex min-w-0 flex-wrap gap-1.5">
      {!editor.settings.fixedAlphabet && editor.alphabet.length > 0 && (
        <button
          type="button"
          title="The alphabet"
          className={`${CHIP} @max-2xs/canvas:hidden min-w-0 max-w-56 bg-canvas font-diagram text-muted hover:bg-subtle`}
          onClick={() => editor.togglePanel("tuple")}
        >
          <span className="truncate">Σ = {`{${joinLabel(editor.alphabet)}}`}</span>
        </button>
      )}
      {defects.length > 0 && <DefectList defects={defects} />}
    </div>
  );
}

function DefectList({ defects }: { defects: readonly Defect[] }): ReactNode {
  const editor = useEditor();
  const [isOpen, setOpen] = useState(false);
  const chosen = useRef<Item | null>(null);
  const title = `Not yet ${editor.settings.kind === "dfa" ? "a DFA" : "an NFA"}`;
  return (
    <Popover
      label={title}
      align="start"
      open={isOpen}
      onOpenChange={setOpen}
      className="max-h-80 w-80 overflow-y-auto p-1.5!"
      onCloseAutoFocus={(event) => {
        if (!chosen.current) return;
        event.preventDefault();
        editor.view?.focus();
        editor.visit(chosen.current);
        chosen.current = null;
      }}
      trigger={
        <button type="button" className={`${CHIP} bg-danger-soft font-medium text-[13px] text-danger`}>
          <CircleAlert aria-hidden className="size-4" />
          {countDefects(defects.length)}
        </button>
      }
    >
      <p className="px-2 py-1 font-semibold text-sm">{title}</p>
      <ul className="text-sm">
        {defects.slice(0, MOST_LISTED).map(({ message, states, arrows }) => {
          const item = arrows.length > 0 ? arrowItem(arrows[0]) : stateItem(states[0] ?? editor.diagram.states[0].id);
          return (
            <li key={JSON.stringify([message, states, arrows])}>
              <button
                type="button"
                className="wrap-anywhere -outline-offset-2 w-full rounded-lg px-2 py-1.5 text-left hover:bg-subtle"
                onClick={() => {
                  chosen.current = item;
                  setOpen(false);
                }}
              >
                {message}
              </button>
            </li>
          );
        })}
        {defects.length > MOST_LISTED && (
          <li className="px-2 py-1.5 text-muted">And {defects.length - MOST_LISTED} more.</li>
        )}
      </ul>
    </Popover>
  );
}

export function ZoomButtons(): ReactNode {
  const small = "size-8! @2xs/canvas:pointer-coarse:size-10!";
  return (
    <div className="pointer-events-auto flex rounded-lg border bg-surface shadow-card print:hidden">
      <ActionButton id="zoomOut" className={`${small} @max-md/canvas:hidden`} />
      <ActionButton id="zoomIn" className={`${small} @max-md/canvas:hidden`} />
      <ActionButton id="fit" className={small} />
      <ActionButton id="fillWindow" className={small} />
      <ActionButton id="help" className={`${small} pointer-coarse:hidden`} />
    </div>
  );
}
