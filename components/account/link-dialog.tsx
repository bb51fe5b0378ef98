"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Form } from "@/components/ui/form";
import { type Action, useAction } from "@/components/ui/use-action";

interface LinkDialogProps {
  title: string;
  description: string;
  /** Takes the form's fields, and gives the link. */
  create: Action<(name: string) => string, string>;
  onClose: () => void;
  children?: ReactNode;
}

/** Makes a one-time link and shows it, once. */
export function LinkDialog({ title, description, create, onClose, children }: LinkDialogProps): ReactNode {
  const [link, setLink] = useState<string | null>(null);
  const { run, busy, error } = useAction(create, { inlineError: true, onSuccess: setLink });
  return (
    <Dialog open onOpenChange={onClose} title={title} description={description}>
      {link ? (
        <>
          <CopyField label="Link" value={link} />
          <p role="status" className="text-[13px] text-muted">
            Copy it now and send it privately. It works once, and cannot be shown again.
          </p>
          <Button variant="primary" className="self-end" autoFocus onClick={onClose}>
            Done
          </Button>
        </>
      ) : (
        <Form onSubmit={run} error={error}>
          {children}
          <DialogActions>
            <Button type="submit" variant="primary" busy={busy}>
              Create link
            </Button>
          </DialogActions>
        </Form>
      )}
    </Dialog>
  );
}
