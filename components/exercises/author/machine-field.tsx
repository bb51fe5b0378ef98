"use client";

import type { ReactNode } from "react";
import { toast } from "sonner";
import { DiagramEditor } from "@/components/canvas/diagram-editor";
import { useLocalSession } from "@/components/canvas/use-local-session";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import type { Diagram } from "@/lib/diagram/types.ts";

interface MachineFieldProps {
  label: string;
  kind: "dfa" | "nfa";
  initial: Diagram;
  onChange: (diagram: Diagram) => void;
  /** A control beside the label that can replace the drawing, in one step that can be undone. */
  tool?: (replace: (diagram: Diagram) => void) => ReactNode;
}

export function MachineField({ label, kind, initial, onChange, tool }: MachineFieldProps): ReactNode {
  const session = useLocalSession(initial, onChange);
  function replace(diagram: Diagram): void {
    const refusal = session.perform(diffDiagrams(session.get().diagram, diagram));
    if (refusal) toast.error(refusal);
  }
  return (
    <fieldset aria-label={label} className="flex min-w-0 flex-col gap-1.5">
      <div className="flex min-h-8 items-center justify-between gap-2">
        <span className="font-medium text-sm">{label}</span>
        {tool?.(replace)}
      </div>
      <div className="h-[30rem] overflow-hidden rounded-xl border">
        <DiagramEditor session={session} kind={kind} name={label} />
      </div>
    </fieldset>
  );
}
