"use client";

import { ArchiveRestore } from "lucide-react";
import { type ReactNode, useState } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Given } from "@/lib/exercises/index.ts";

interface EarlierDrawingProps {
  given: Given;
  drawing: Diagram;
  onRestore: (drawing: Diagram) => void;
}

export function EarlierDrawing({ given, drawing, onRestore }: EarlierDrawingProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      width="medium"
      title="Your work from before you joined"
      description="Bringing it in replaces what is on the group's canvas. Undo takes it away again."
      open={open}
      onOpenChange={setOpen}
      trigger={<Button icon={ArchiveRestore}>Your work from before you joined</Button>}
    >
      <AnswerView given={given} answer={drawing} />
      <DialogActions>
        <Button
          variant="primary"
          onClick={() => {
            onRestore(drawing);
            setOpen(false);
          }}
        >
          Bring it in
        </Button>
      </DialogActions>
    </Dialog>
  );
}
