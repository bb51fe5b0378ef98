"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { useLocalSession } from "@/components/canvas/use-local-session";
import { NotationField } from "@/components/exercises/forms/notation-field";
import { ImportButton } from "@/components/files/import-button";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Loading } from "@/components/ui/status";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { machineSource, type Source } from "@/lib/workbench/job.ts";

const DiagramEditor = dynamic(async () => (await import("@/components/canvas/diagram-editor")).DiagramEditor, {
  loading: () => <Loading />,
});

const TYPES = [
  ["expression", "Expression"],
  ["grammar", "Grammar"],
  ["machine", "Drawing"],
] as const;

function Drawing({ diagram, onChange }: { diagram: Diagram; onChange: (diagram: Diagram) => void }): ReactNode {
  const session = useLocalSession(diagram, onChange);
  return (
    <div className="h-[62dvh] min-h-80 overflow-hidden rounded-xl border">
      <DiagramEditor session={session} kind="nfa" />
    </div>
  );
}

function draftOf(source: Source): {
  type: (typeof TYPES)[number][0];
  expression: string;
  grammar: string;
  diagram: Diagram;
} {
  return {
    type: source.type === "result" ? "machine" : source.type,
    expression: source.type === "expression" ? source.text : "",
    grammar: source.type === "grammar" ? source.text : "",
    diagram: source.type === "machine" ? source.diagram : EMPTY_DIAGRAM,
  };
}

interface SourceDialogProps {
  title: string;
  trigger: ReactNode;
  source: Source;
  onUse: (source: Source) => void;
}

/** The draft outlives the dialog, so that a stray Escape loses no drawing. */
export function SourceDialog({ title, trigger, source, onUse }: SourceDialogProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [kept, setKept] = useState({ source, draft: draftOf(source) });
  const draft = kept.source === source ? kept.draft : draftOf(source);
  const edit = (change: Partial<typeof draft>): void => setKept({ source, draft: { ...draft, ...change } });
  const { type } = draft;

  function finish(chosen: Source): void {
    setOpen(false);
    onUse(chosen);
  }

  return (
    <Dialog
      title={title}
      trigger={trigger}
      open={isOpen}
      onOpenChange={setOpen}
      width={type === "machine" ? "large" : "medium"}
    >
      <div className="flex flex-wrap items-center gap-1.5">
        {TYPES.map(([value, label]) => (
          <Button key={value} size="small" aria-pressed={type === value} onClick={() => edit({ type: value })}>
            {label}
          </Button>
        ))}
        <span className="ml-auto text-muted text-sm">Or open a file</span>
        <ImportButton onImport={(diagram) => finish(machineSource(diagram))} />
      </div>
      {type === "machine" ? (
        <Drawing diagram={draft.diagram} onChange={(diagram) => edit({ diagram })} />
      ) : (
        <NotationField
          type={type}
          label={type === "grammar" ? "Rules" : "Regular expression"}
          value={draft[type]}
          onChange={(text) => edit({ [type]: text })}
        />
      )}
      <DialogActions>
        <Button
          variant="primary"
          onClick={() => finish(type === "machine" ? machineSource(draft.diagram) : { type, text: draft[type] })}
        >
          Use this
        </Button>
      </DialogActions>
    </Dialog>
  );
}
