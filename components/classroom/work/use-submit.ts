"use client";

import { useEffect, useRef, useState } from "react";
import { newId } from "@/lib/diagram/ids.ts";
import type { Defect, Diagram } from "@/lib/diagram/types.ts";
import { handIn, postAnswer } from "./hand-in";

export type Submission =
  | { stage: "idle" | "sending" | "retrying" }
  | { stage: "refused"; error: string }
  | { stage: "defective"; defects: readonly Defect[]; answer: Diagram };

const RETRY_MS = 1_500;

/** Sends an answer until the server takes or refuses it. Each resend carries the same id, so it counts once. */
export function useSubmit(
  workspaceId: string,
  onStored: () => Promise<void>,
): { submission: Submission; submit: (answer: Diagram) => Promise<void> } {
  const [submission, setSubmission] = useState<Submission>({ stage: "idle" });
  const isSending = useRef(false);

  const isUnsent = submission.stage === "sending" || submission.stage === "retrying";
  useEffect(() => {
    if (!isUnsent) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [isUnsent]);

  async function submit(answer: Diagram): Promise<void> {
    if (isSending.current) return;
    isSending.current = true;
    setSubmission({ stage: "sending" });
    const [requestId, pressedAt] = [newId(), performance.now()];
    const press = () => ({ workspaceId, requestId, answer, waitedMs: Math.round(performance.now() - pressedAt) });
    let reply = await handIn(press);
    // Resends count against the rate limit, so "too many" may be said of an answer that is stored already.
    for (let isResend = false; !reply.ok && (!reply.isFinal || (isResend && reply.status === 429)); isResend = true) {
      setSubmission({ stage: "retrying" });
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS * (1 + Math.random())));
      reply = await postAnswer(press());
    }
    if (!reply.ok) setSubmission({ stage: "refused", error: reply.error });
    else if (reply.value.submissionId === null)
      setSubmission({ stage: "defective", defects: reply.value.defects, answer });
    else {
      await onStored();
      setSubmission({ stage: "idle" });
    }
    isSending.current = false;
  }

  return { submission, submit };
}
