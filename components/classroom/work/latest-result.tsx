"use client";

import type { ReactNode } from "react";
import { FeedbackPanel } from "@/components/exercises/feedback-panel";
import { Loading, Notice } from "@/components/ui/status";
import type { AttemptView } from "@/lib/coursework/work-status.ts";
import type { Feedback } from "@/lib/grading/feedback.ts";
import { outOf } from "../format";
import { AttemptResult } from "./attempt-result";
import type { Submission } from "./use-submit";

interface LatestResultProps {
  submission: Submission;
  /** Why the drawing now on the canvas was not taken, if it was not. */
  defects: Feedback | null;
  latest: AttemptView | undefined;
  isUnchanged: boolean;
  pointsPossible: number;
  onPlayWord: (word: string) => void;
}

/** What became of the last press of Submit. */
export function LatestResult({
  submission,
  defects,
  latest,
  isUnchanged,
  pointsPossible,
  onPlayWord,
}: LatestResultProps): ReactNode {
  if (submission.stage === "sending") return <Loading label="Handing in…" />;
  if (submission.stage === "retrying") {
    return (
      <Notice tone="warning" title="Not handed in yet">
        The server is not answering. Keep this page open: it keeps trying, and counts once.
      </Notice>
    );
  }
  if (defects) {
    return (
      <section aria-label="Result" className="flex flex-col gap-2">
        <FeedbackPanel feedback={defects} />
        <p className="text-[13px] text-muted">Nothing was handed in, and no attempt was used.</p>
      </section>
    );
  }
  const refusal = submission.stage === "refused" && (
    <Notice tone="danger" title="Not handed in">
      {submission.error}
    </Notice>
  );
  if (!latest) return refusal;
  return (
    <section aria-label="Result" className="flex flex-col gap-2">
      {refusal}
      <div className="flex items-baseline justify-between">
        <h2 className="font-semibold text-sm">Latest attempt</h2>
        {latest.points !== null && (
          <span className="font-semibold tabular-nums">{outOf(latest.points, pointsPossible)}</span>
        )}
      </div>
      {!isUnchanged && <Notice tone="warning">Your answer has changed since. Submit to hand in the changes.</Notice>}
      <AttemptResult attempt={latest} onPlayWord={onPlayWord} />
    </section>
  );
}
