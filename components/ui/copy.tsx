"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "./button";
import { TextField } from "./field";

/** Plain HTTP on a LAN has no clipboard API, so the older command is the fallback. */
export async function copyText(text: string): Promise<void> {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    window.addEventListener("copy", fill, true);
    copied = document.execCommand("copy");
    window.removeEventListener("copy", fill, true);
  }
  if (copied) toast.success("Copied");
  else toast.error("The browser did not allow copying. Select the text and copy it yourself.");
}

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <div className="flex items-end gap-2">
      <TextField label={label} value={value} readOnly className="flex-1" onFocus={(event) => event.target.select()} />
      <Button icon={Copy} aria-label={`Copy ${label.toLowerCase()}`} onClick={() => copyText(value)}>
        Copy
      </Button>
    </div>
  );
}
