"use client";

import type { ComponentProps, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Form } from "@/components/ui/form";
import { type Action, useAction } from "@/components/ui/use-action";

interface FormDialogProps extends Pick<ComponentProps<typeof Dialog>, "title" | "description" | "width"> {
  submitLabel: string;
  danger?: boolean;
  disabled?: boolean;
  success?: string;
  /** Takes the form's fields. */
  submit: Action<(name: string) => string>;
  onClose: () => void;
  children?: ReactNode;
}

/** A dialog that runs one action. It closes if that works, and otherwise keeps what was typed and says why. */
export function FormDialog({
  submitLabel,
  danger,
  disabled,
  success,
  submit,
  onClose,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  const { run, busy, error } = useAction(submit, { inlineError: true, success, onSuccess: onClose });
  return (
    <Dialog open onOpenChange={onClose} {...dialog}>
      <Form onSubmit={run} error={error}>
        {children}
        <DialogActions>
          <Button type="submit" variant={danger ? "danger" : "primary"} busy={busy} disabled={disabled}>
            {submitLabel}
          </Button>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
