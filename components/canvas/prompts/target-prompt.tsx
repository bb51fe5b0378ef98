import { clsx } from "clsx";
import { X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import { CONTROL_CLASS } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { nameOf } from "@/lib/diagram/gestures/describe";
import { findNamed, finishName } from "@/lib/diagram/gestures/names";
import type { PlacedState } from "@/lib/diagram/types";
import { LIMITS } from "@/lib/limits";
import { landArrow, previewArrow, stateBeside } from "../model/commands";
import { useEditor, useValue } from "../model/context";
import type { TargetPrompt as Prompt } from "../model/editor";
import { CHIP_CLASS, VERBATIM } from "./in-place";

const MOST_OFFERED = 30;

/** Where an arrow ends, for those who do not drag: type a name, choose from the list, or click on the canvas. */
export function TargetPrompt({ prompt }: { prompt: Prompt }): ReactNode {
  const editor = useEditor();
  const { diagram } = useValue(editor.session);
  const [text, setText] = useState("");
  const [position, setPosition] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  const id = useId();

  const options = useMemo((): PlacedState[] => {
    const name = finishName(text);
    const exact = findNamed(diagram.states, name);
    const similar = diagram.states.filter((state) => state.name.includes(text.trim()) && !exact.includes(state));
    const fresh = exact.length > 0 ? [] : [stateBeside(editor, prompt.from, name || undefined)];
    // Enter takes the name as typed: `{q0` means a new {q0}, and not the {q0,q1} that starts the same way.
    const offered = similar.slice(0, MOST_OFFERED);
    return name === "" ? [...offered, ...fresh] : [...exact, ...fresh, ...offered];
  }, [editor, diagram, prompt.from, text]);
  const current = options[position % options.length];

  useLayoutEffect(() => {
    (editor.usesTouch ? root.current : root.current?.querySelector("input"))?.focus({ preventScroll: true });
  }, [editor]);
  useLayoutEffect(() => {
    editor.preview.set(previewArrow(editor, prompt, current));
    root.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }, [editor, prompt, current]);

  function choose(target: PlacedState | null): void {
    editor.view?.focus();
    if (target) {
      editor.view?.reveal(target);
      landArrow(editor, prompt, target);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const back = event.key === "ArrowUp" || (event.key === "ArrowLeft" && text === "");
    const forward = event.key === "ArrowDown" || (event.key === "ArrowRight" && text === "");
    if (event.nativeEvent.isComposing) return;
    if (back || forward) setPosition(position + (back ? options.length - 1 : 1));
    else if (event.key === "Escape") choose(null);
    else if (event.key === "Enter" && event.target instanceof HTMLInputElement) choose(current);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={root}
      role="dialog"
      aria-label="Where the arrow ends"
      tabIndex={-1}
      className="absolute inset-x-2 bottom-4 z-20 mx-auto flex max-w-md flex-col gap-2 rounded-xl border bg-surface p-2 shadow-float outline-none"
      onKeyDown={onKeyDown}
      onMouseDown={(event) => event.target instanceof HTMLInputElement || event.preventDefault()}
      onBlur={({ currentTarget, relatedTarget }) =>
        document.hasFocus() && !currentTarget.contains(relatedTarget) && editor.closePrompt()
      }
    >
      <div className="flex items-center gap-2">
        <label htmlFor={id} className="max-w-1/2 truncate pl-1 font-medium text-sm">
          Arrow from {nameOf(diagram, prompt.from)} to
        </label>
        <input
          {...VERBATIM}
          id={id}
          role="combobox"
          aria-expanded
          aria-autocomplete="list"
          aria-controls={`${id}-list`}
          aria-activedescendant={`${id}-${options.indexOf(current)}`}
          placeholder={editor.usesTouch ? "Tap a state" : "Type a name, or click a state"}
          maxLength={LIMITS.nameLength}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setPosition(0);
          }}
          className={clsx(CONTROL_CLASS, "h-9 min-w-0 flex-1")}
        />
        <IconButton icon={X} label="Cancel" shortcut="Esc" onClick={() => choose(null)} />
      </div>
      <div
        id={`${id}-list`}
        role="listbox"
        aria-label="States"
        className="flex max-h-24 flex-wrap gap-1 overflow-y-auto"
      >
        {options.map((state, index) => (
          <button
            key={state.id}
            id={`${id}-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={state === current}
            className={clsx(
              CHIP_CLASS,
              "gap-1.5 aria-selected:border-accent aria-selected:bg-accent aria-selected:text-on-accent",
            )}
            onClick={() => choose(state)}
          >
            {!diagram.states.includes(state) && <span className="font-sans text-xs">New state </span>}
            {state.name}
            {state.id === prompt.from && <span className="font-sans text-xs"> loop</span>}
          </button>
        ))}
      </div>
    </div>
  );
}
