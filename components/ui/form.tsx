"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Notice } from "./status";
import { useHydrated } from "./use-hydrated";

interface FormProps {
  /** `field` gives the text of the control with that name. */
  onSubmit: (field: (name: string) => string) => unknown;
  error?: string | null;
  className?: string;
  children: ReactNode;
}

/** Keeps what was typed after an error, and cannot be sent before its script runs, which would lose it. */
export function Form({ onSubmit, error, className, children }: FormProps): ReactNode {
  const hydrated = useHydrated();
  return (
    <form
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => String(data.get(name) ?? ""));
      }}
    >
      <fieldset disabled={!hydrated} className={clsx("min-w-0", className ?? "flex flex-col gap-4")}>
        {error && <Notice tone="danger">{error}</Notice>}
        {children}
      </fieldset>
    </form>
  );
}
