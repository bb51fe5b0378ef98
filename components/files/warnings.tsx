"use client";

import { toast } from "sonner";

/** A message that stays until it is closed if anything was guessed or left out. */
export function announce(title: string, warnings: readonly string[]): void {
  if (warnings.length === 0) {
    toast.success(title);
    return;
  }
  toast.warning(title, {
    duration: Number.POSITIVE_INFINITY,
    closeButton: true,
    description: (
      <ul className="wrap-anywhere mt-1 list-disc space-y-1 pl-4">
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    ),
  });
}

export function announceFailure(title: string, cause: string): void {
  toast.error(title, {
    description: <span className="wrap-anywhere">{cause}</span>,
    duration: 15_000,
    closeButton: true,
  });
}
