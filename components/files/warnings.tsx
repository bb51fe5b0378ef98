"use client";

import { type ExternalToast, toast } from "sonner";

let shown: string | number | undefined;

/** One at a time, so that an earlier file's warnings are not taken for this one's; and clear of the toolbar. */
function show(kind: "success" | "warning" | "error", title: string, options: ExternalToast = {}): void {
  if (shown !== undefined) toast.dismiss(shown);
  shown = toast[kind](title, { position: "bottom-center", ...options });
}

/** A message that stays until it is closed if anything was guessed or left out. */
export function announce(title: string, warnings: readonly string[]): void {
  const description = (
    <ul className="wrap-anywhere mt-1 list-disc space-y-1 pl-4">
      {warnings.map((warning) => (
        <li key={warning}>{warning}</li>
      ))}
    </ul>
  );
  if (warnings.length === 0) show("success", title);
  else show("warning", title, { description, duration: Number.POSITIVE_INFINITY, closeButton: true });
}

export function announceFailure(title: string, cause: string): void {
  show("error", title, {
    description: <span className="wrap-anywhere">{cause}</span>,
    duration: 15_000,
    closeButton: true,
  });
}
