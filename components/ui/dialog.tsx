"use client";

import { clsx } from "clsx";
import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { Button } from "./button";

const WIDTHS = { small: "max-w-md", medium: "max-w-2xl", large: "max-w-5xl", full: "max-w-[96rem]" };

interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  /** The button that opens it; or control it with `open`. */
  trigger?: ReactNode;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  width?: keyof typeof WIDTHS;
  children: ReactNode;
}

export function Dialog({
  title,
  description,
  trigger,
  open,
  onOpenChange,
  width = "small",
  children,
}: DialogProps): ReactNode {
  const opener = useRef<Element | null>(null);
  // Radix gives the focus back only to its own trigger.
  const returnFocus = {
    onOpenAutoFocus() {
      const menuButtonId = document.activeElement?.closest("[role=menu]")?.getAttribute("aria-labelledby");
      opener.current = menuButtonId ? document.getElementById(menuButtonId) : document.activeElement;
    },
    onCloseAutoFocus(event: Event) {
      event.preventDefault();
      if (opener.current instanceof HTMLElement && document.activeElement === document.body) opener.current.focus();
    },
  };
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      {trigger && <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>}
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-50 grid place-items-center overflow-y-auto bg-black/45 p-3">
          <Primitive.Content
            {...(!trigger && returnFocus)}
            {...(description ? {} : { "aria-describedby": undefined })}
            className={clsx(
              "relative flex w-full min-w-0 flex-col gap-4 rounded-2xl border bg-surface p-5 shadow-float outline-none",
              WIDTHS[width],
            )}
          >
            <div className="wrap-anywhere pr-8">
              <Primitive.Title className="font-semibold text-lg">{title}</Primitive.Title>
              {description && (
                <Primitive.Description className="mt-1 text-muted text-sm">{description}</Primitive.Description>
              )}
            </div>
            {children}
            <Primitive.Close
              aria-label="Close"
              className="absolute top-3.5 right-3.5 rounded-lg p-2 text-muted hover:bg-subtle"
            >
              <X aria-hidden className="size-4" />
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap justify-end gap-2">
      <Primitive.Close asChild>
        <Button>Cancel</Button>
      </Primitive.Close>
      {children}
    </div>
  );
}

interface ConfirmProps extends Omit<DialogProps, "children" | "width"> {
  confirmLabel: string;
  danger?: boolean;
  onConfirm: () => unknown;
}

export function Confirm({ confirmLabel, danger, onConfirm, open, onOpenChange, ...dialog }: ConfirmProps): ReactNode {
  const [ownOpen, setOwnOpen] = useState(false);
  const [busy, setBusy] = useState(false);
  const setOpen = onOpenChange ?? setOwnOpen;

  async function confirm(): Promise<void> {
    setBusy(true);
    try {
      await onConfirm();
      setOpen(false);
    } finally {
      setBusy(false);
    }
  }

  return (
    <Dialog {...dialog} open={open ?? ownOpen} onOpenChange={setOpen}>
      <DialogActions>
        <Button variant={danger ? "danger" : "primary"} busy={busy} onClick={confirm}>
          {confirmLabel}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
