import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { State } from "@/lib/diagram/types.ts";

interface ChipsProps {
  label: string;
  options: readonly State[];
  /** Given when the chips toggle. */
  picked?: readonly string[];
  onPick: (id: string) => void;
}

export function toggled(ids: readonly string[], id: string): string[] {
  return ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
}

export function Chips({ label, options, picked, onPick }: ChipsProps): ReactNode {
  return (
    <fieldset aria-label={label} className="flex max-h-28 min-w-0 flex-wrap gap-1.5 overflow-y-auto p-1">
      {options.map(({ id, name }) => (
        <Button
          key={id}
          size="small"
          aria-pressed={picked?.includes(id)}
          className="min-w-9 font-diagram text-base! aria-pressed:border-accent aria-pressed:ring-1"
          onClick={() => onPick(id)}
        >
          {name || "Unnamed"}
        </Button>
      ))}
    </fieldset>
  );
}
