import { clsx } from "clsx";
import { type ComponentProps, type KeyboardEvent, type ReactNode, useState } from "react";
import { toast } from "sonner";
import { VERBATIM } from "../prompts/in-place";

interface CellInputProps extends Omit<ComponentProps<"input">, "value"> {
  value: string;
  /** Called as typing begins. What it gives is called with the finished text, and may give a reason to refuse it. */
  onBegin: () => (text: string) => string | null;
}

/** What is being typed stays put while a teammate edits. Enter and leaving keep it; Escape drops it. */
export function CellInput({ value, onBegin, className, ...rest }: CellInputProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; commit: (text: string) => string | null } | null>(null);

  function commit(): boolean {
    const refusal = draft?.commit(draft.text);
    if (refusal) toast.error(refusal);
    else setDraft(null);
    return !refusal;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const isVertical = !draft && (event.key === "ArrowDown" || event.key === "ArrowUp");
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape" && draft) setDraft(null);
    else if (event.key === "Enter") commit();
    else if (isVertical) cellBeside(event.currentTarget, event.key === "ArrowUp" ? -1 : 1)?.focus();
    else return;
    event.preventDefault();
  }

  const text = draft?.text ?? value;
  return (
    <input
      {...VERBATIM}
      value={text}
      // With nothing typed, Ctrl+Z means the diagram's undo and not the field's.
      data-settled={draft ? undefined : true}
      onChange={(event) => setDraft({ text: event.target.value, commit: draft?.commit ?? onBegin() })}
      onFocus={(event) => event.target.select()}
      onBlur={() => document.hasFocus() && !commit() && setDraft(null)}
      onKeyDown={onKeyDown}
      style={{ minWidth: `calc(${Math.min(30, Math.max(3, text.length)) * 0.9}ch + 0.75rem)` }}
      className={clsx(
        "-outline-offset-2 block h-9 pointer-coarse:h-11 w-full px-1 text-center font-diagram text-[17px] placeholder:text-muted",
        "[&::-webkit-calendar-picker-indicator]:hidden!",
        className,
      )}
      size={1}
      {...rest}
    />
  );
}

function cellBeside(input: HTMLInputElement, rows: number): HTMLElement | null | undefined {
  const [cell, row] = [input.closest<HTMLTableCellElement>("td, th"), input.closest("tr")];
  return (
    cell && row && input.closest("table")?.rows[row.rowIndex + rows]?.cells[cell.cellIndex]?.querySelector("input")
  );
}
