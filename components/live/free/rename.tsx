"use client";

import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { IconButton } from "@/components/ui/icon-button";
import { type Action, useAction } from "@/components/ui/use-action";

export interface Renaming {
  id: string;
  title: string;
  rename: Action<{ id: string; title: string }, void>;
}

export function RenameButton({ id, title, rename }: Renaming): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { run, busy, error } = useAction(rename, { inlineError: true, onSuccess: () => setOpen(false) });
  return (
    <Dialog
      title="Rename the diagram"
      open={isOpen}
      onOpenChange={setOpen}
      trigger={<IconButton icon={Pencil} label="Rename the diagram" className="text-muted" />}
    >
      <Form error={error} onSubmit={(field) => run({ id, title: field("title") })}>
        <TextField label="Title" name="title" defaultValue={title} maxLength={120} autoComplete="off" required />
        <DialogActions>
          <Button type="submit" variant="primary" busy={busy}>
            Rename
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
