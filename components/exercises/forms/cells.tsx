"use client";

import { clsx } from "clsx";
import { Check, X } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { CONTROL_CLASS } from "@/components/ui/field";
import { type FieldReader, TABLE_LIMITS, TICK } from "@/lib/exercises/fields.ts";
import type { Given } from "@/lib/exercises/index.ts";

/** A typed answer. Without `onEdit` it is shown as still text. */
export interface Sheet {
  readonly given: Given;
  readonly field: FieldReader;
  /** The message for each field that feedback points to. */
  readonly flags: ReadonlyMap<string, string>;
  readonly onEdit?: (key: string, text: string) => void;
}

interface CellProps {
  sheet: Sheet;
  name: string;
  label: string;
}

/** For what a student types as notation: nothing may correct or capitalize it. */
export const VERBATIM = { autoCapitalize: "off", autoComplete: "off", autoCorrect: "off", spellCheck: false } as const;

const FLAGGED = "rounded-lg bg-warning-soft outline-2 outline-warning outline-dashed -outline-offset-2";

function Frame({ flag, className, children }: { flag?: string; className?: string; children: ReactNode }): ReactNode {
  return (
    <span
      title={flag}
      data-flagged={flag !== undefined || undefined}
      className={clsx(className, flag !== undefined && FLAGGED)}
    >
      {children}
      {flag !== undefined && <span className="sr-only">{flag}</span>}
    </span>
  );
}

/** Enter goes on to the next set, as in a spreadsheet. */
function advanceOnEnter({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  if (key !== "Enter" || nativeEvent.isComposing) return;
  const cells = [
    ...(currentTarget.closest("fieldset")?.querySelectorAll<HTMLInputElement>("[enterkeyhint=next]") ?? []),
  ];
  cells[cells.indexOf(currentTarget) + 1]?.focus();
}

export function SetCell({ sheet, name, label }: CellProps): ReactNode {
  const { field, flags, onEdit } = sheet;
  return (
    <Frame flag={flags.get(name)} className="block font-diagram text-base">
      {onEdit ? (
        <input
          {...VERBATIM}
          aria-label={label}
          aria-invalid={flags.has(name) || undefined}
          value={field(name)}
          size={1}
          enterKeyHint="next"
          onKeyDown={advanceOnEnter}
          maxLength={TABLE_LIMITS.cellLength}
          onChange={({ target }) => onEdit(name, target.value)}
          className={clsx(
            CONTROL_CLASS,
            "h-9 w-full min-w-16 px-2! text-base!",
            flags.has(name) && "border-transparent! bg-transparent!",
          )}
        />
      ) : (
        <span className="wrap-anywhere block px-1">{field(name) || "∅"}</span>
      )}
    </Frame>
  );
}

export function TickCell({ sheet, name, label, sign }: CellProps & { sign: "tick" | "cross" }): ReactNode {
  const { field, flags, onEdit } = sheet;
  const isTicked = field(name) !== "";
  const Sign = sign === "tick" ? Check : X;
  return (
    <Frame
      flag={flags.get(name)}
      className={clsx("relative mx-auto grid place-items-center", onEdit ? "size-9" : "size-6")}
    >
      {onEdit ? (
        <input
          type="checkbox"
          aria-label={label}
          aria-invalid={flags.has(name) || undefined}
          checked={isTicked}
          onChange={({ target }) => onEdit(name, target.checked ? TICK : "")}
          className="absolute inset-0 size-full cursor-pointer appearance-none rounded-lg border border-line-strong checked:border-accent checked:bg-accent-soft hover:border-accent aria-invalid:border-transparent! aria-invalid:bg-transparent!"
        />
      ) : (
        <span className="sr-only">{isTicked ? "Marked" : "Not marked"}</span>
      )}
      {isTicked && <Sign aria-hidden className="pointer-events-none relative size-4 text-accent" />}
    </Frame>
  );
}

export function SetHint({ given }: { given: Given }): ReactNode {
  const [first, second = first] = given.machines?.[0].diagram.states.map(({ name }) => name) ?? [];
  return (
    <p className="text-[13px] text-muted">
      Write a set as {`{${first},${second}}`} or {first} {second}. For ∅, write {"{}"} or leave the cell empty.
    </p>
  );
}
