"use client";

import { FileUp, FolderOpen } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { Notice } from "@/components/ui/status";
import { type OnImport, openMachine } from "./open-machine";
import { useFileImport } from "./use-file-import";

const EXAMPLE = "       a        b\n→ q0   {q0,q1}  q0\n* q1   ∅        q1";

export function ImportButton({ onImport }: { onImport: OnImport }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const importAndClose: OnImport = (diagram) => {
    setOpen(false);
    onImport(diagram);
  };
  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      trigger={<IconButton icon={FolderOpen} label="Import" />}
      title="Import a machine"
      description="JFLAP, Automatarium, JSON, DOT, Mermaid, a transition table, a grammar or a regular expression."
    >
      <ImportForm onImport={importAndClose} />
    </Dialog>
  );
}

function ImportForm({ onImport }: { onImport: OnImport }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const { dropHandlers, isOver } = useFileImport(onImport);

  async function open(source: File | string): Promise<void> {
    setBusy(true);
    setError(await openMachine(source, onImport));
    setBusy(false);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the button inside does the same by keyboard
    <div
      {...dropHandlers}
      // React passes events up through portals, and the canvas behind would open the file a second time.
      onDrop={(event) => {
        event.stopPropagation();
        dropHandlers.onDrop(event);
      }}
      onDragOver={(event) => {
        event.stopPropagation();
        dropHandlers.onDragOver(event);
      }}
      className="flex flex-col gap-4"
    >
      <div
        className={`flex flex-col items-center gap-2 rounded-xl border border-dashed p-5 ${isOver ? "bg-accent-soft" : ""}`}
      >
        <Button icon={FileUp} busy={isBusy} onClick={() => picker.current?.click()}>
          Choose a file
        </Button>
        <p className="text-[13px] text-muted">or drop one here, or on the canvas</p>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) void open(file);
            // Choosing the same file again, after mending it, must count as a change.
            target.value = "";
          }}
        />
      </div>
      <TextArea
        label="Or paste text"
        hint="Start an expression with re:, as in re:(a|b)*abb"
        value={text}
        onChange={({ target }) => setText(target.value)}
        placeholder={EXAMPLE}
        spellCheck={false}
        controlClassName="font-mono"
      />
      {error && <Notice tone="danger">{error}</Notice>}
      <DialogActions>
        <Button variant="primary" disabled={text.trim() === ""} busy={isBusy} onClick={() => open(text)}>
          Import text
        </Button>
      </DialogActions>
    </div>
  );
}
