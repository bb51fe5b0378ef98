import type { ReactNode } from "react";
import { usePart } from "@/components/live/use-observable";
import type { Item } from "@/lib/diagram/gestures/items";
import type { Mark } from "@/lib/diagram/types";
import { ACTIONS, type ActionId } from "../model/actions";
import { useEditor, useValue, useWatchedEditor } from "../model/context";
import { contextOf, isAvailable } from "../model/dispatch";
import { ActionButton } from "./action-button";
import { Key } from "./help-sheet";

const FOR_SELECTION: readonly ActionId[] = [
  "edit",
  "start",
  "accepting",
  "addArrow",
  "addLoop",
  "redirect",
  "straighten",
  "remove",
];
/** These keep their names even on a phone, since their icons say least. */
const ALWAYS_NAMED: readonly ActionId[] = ["start", "accepting", "redirect"];

function ByPointer({ mouse, touch }: { mouse: ReactNode; touch: ReactNode }): ReactNode {
  return (
    <>
      <span className="pointer-coarse:hidden">{mouse}</span>
      <span className="pointer-coarse:inline hidden">{touch}</span>
    </>
  );
}

function messageAbout(item: Item | undefined, marks: readonly Mark[]): string | undefined {
  const isAbout = ({ states, arrows }: Mark): boolean =>
    item?.kind === "arrow"
      ? arrows.some(({ from, to }) => from === item.from && to === item.to)
      : item?.kind === "state" && states.includes(item.id);
  return marks.find((mark) => mark.message && isAbout(mark))?.message;
}

/** Why an item is marked, and what can be done with the selection or, without one, what to try next. */
export function BottomBar({ marks, pointed }: { marks: readonly Mark[]; pointed?: Item }): ReactNode {
  const editor = useWatchedEditor();
  const isAsking = useValue(editor.prompt) !== null;
  const isDragging = usePart(editor.preview, ({ edits, marquee }) => edits.length > 0 || marquee !== undefined);
  const context = contextOf(editor);
  const { states, transitions } = editor.diagram;
  const message = messageAbout(pointed, marks) ?? messageAbout(editor.onlySelected, marks);
  if (isAsking || isDragging || states.length + context.items.length === 0) return null;

  return (
    <div className="pointer-events-none absolute inset-x-2 top-14 bottom-4 flex @max-2xs/canvas:hidden flex-col justify-end print:hidden">
      {/* On a phone the canvas runs on below the screen. */}
      <div className="flex flex-col items-center gap-1.5 max-lg:sticky max-lg:bottom-4">
        {message && (
          <p role="status" className="wrap-anywhere max-w-md rounded-lg bg-ink px-2.5 py-1.5 text-[13px] text-page">
            {message}
          </p>
        )}
        {editor.isReadOnly ? null : context.items.length > 0 ? (
          <fieldset
            aria-label="Selection"
            className="pointer-events-auto flex min-w-0 flex-wrap justify-center rounded-xl border bg-surface p-1 shadow-float @xl/canvas:gap-0.5"
          >
            {FOR_SELECTION.filter((id) => isAvailable(ACTIONS[id], context)).map((id) => (
              <ActionButton key={id} id={id} textClass={ALWAYS_NAMED.includes(id) ? "" : "@max-xl/canvas:hidden"} />
            ))}
          </fieldset>
        ) : (
          transitions.length < 3 && (
            <p className="rounded-lg bg-canvas px-2 py-1 text-center text-[13px] text-muted">
              Drag from a state’s rim to draw an arrow. <ByPointer mouse="Click" touch="Tap" /> a state to make it
              accepting.
            </p>
          )
        )}
      </div>
    </div>
  );
}

export function Welcome(): ReactNode {
  const editor = useEditor();
  const { diagram, readOnly } = useValue(editor.session);
  const isAsking = useValue(editor.prompt) !== null;
  if (diagram.states.length + diagram.notes.length > 0 || isAsking) return null;
  return (
    <div className="pointer-events-none absolute inset-0 flex flex-col items-center justify-center gap-2 p-6 text-center">
      <svg
        aria-hidden
        viewBox="0 0 190 60"
        className="mb-2 w-44 fill-none stroke-line-strong"
        strokeWidth={1.5}
        strokeLinecap="round"
        strokeLinejoin="round"
      >
        <path d="M4 30h24m-6 -4 6 4 -6 4M76 30h60m-6 -4 6 4 -6 4" />
        <circle cx={52} cy={30} r={22} />
        <g strokeDasharray="3 5">
          <circle cx={160} cy={30} r={22} />
        </g>
      </svg>
      <p className="font-semibold">
        {readOnly ? (
          "Nothing is drawn yet"
        ) : (
          <ByPointer mouse="Double-click to add a state" touch="Tap to add a state" />
        )}
      </p>
      {!readOnly && (
        <>
          <p className="text-muted text-sm">Then drag from its rim to draw an arrow.</p>
          <p className="mt-2 pointer-coarse:hidden text-[13px] text-muted leading-7">
            By keyboard, <Key chord="N" /> adds a state and <Key chord="?" /> lists the keys.
          </p>
        </>
      )}
    </div>
  );
}
