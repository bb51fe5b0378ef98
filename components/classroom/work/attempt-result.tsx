"use client";

import type { ReactNode } from "react";
import { FeedbackPanel } from "@/components/exercises/feedback-panel";
import { Loading, Notice } from "@/components/ui/status";
import type { AttemptView } from "@/lib/coursework/work-status.ts";

export function AttemptResult({
  attempt,
  onPlayWord,
}: {
  attempt: AttemptView;
  onPlayWord?: (word: string) => void;
}): ReactNode {
  if (!attempt.isGraded) return <Loading label="Handed in. Grading…" />;
  if (!attempt.feedback)
    return (
      <Notice tone="accent" title="Handed in">
        The result is shown once the assignment closes.
      </Notice>
    );
  return (
    <div className="flex flex-col gap-3">
      <FeedbackPanel feedback={attempt.feedback} onPlayWord={onPlayWord} />
      {attempt.comment && (
        <Notice tone="accent" title="From the course staff">
          <p className="whitespace-pre-wrap">{attempt.comment}</p>
        </Notice>
      )}
    </div>
  );
}
