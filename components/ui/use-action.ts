"use client";

import { unstable_rethrow, useRouter } from "next/navigation";
import { useState } from "react";
import { toast } from "sonner";
import type { Action, Outcome } from "@/lib/outcome.ts";

export type { Action } from "@/lib/outcome.ts";

interface ActionOptions<Output> {
  onSuccess?: (value: Output) => void;
  /** A toast to show on success. */
  success?: string;
  /** Set when the caller shows `error` itself; otherwise it is a toast. */
  inlineError?: boolean;
  /** Set when the page's data need not be fetched again, or `onSuccess` leaves the page. */
  keepPage?: boolean;
}

interface ActionState<Input, Output> {
  run: (input: Input) => Promise<Outcome<Output>>;
  busy: boolean;
  error: string | null;
}

const UNREACHABLE = "The server could not be reached. What you typed is still here: try again.";

export function useAction<Input, Output>(
  action: Action<Input, Output>,
  options: ActionOptions<Output> = {},
): ActionState<Input, Output> {
  const router = useRouter();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function run(input: Input): Promise<Outcome<Output>> {
    setBusy(true);
    setError(null);
    const outcome = await action(input).catch((thrown: unknown): Outcome<Output> => {
      unstable_rethrow(thrown);
      return { ok: false, error: UNREACHABLE };
    });
    setBusy(false);
    if (outcome.ok) {
      if (options.success) toast.success(options.success);
      options.onSuccess?.(outcome.value);
      if (!options.keepPage) router.refresh();
    } else {
      setError(outcome.error);
      if (!options.inlineError) toast.error(outcome.error);
    }
    return outcome;
  }

  return { run, busy, error };
}
