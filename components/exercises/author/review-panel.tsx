"use client";

import { Eye } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useNotation } from "@/components/ui/notation";
import { Notice } from "@/components/ui/status";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { givenOf, type ProblemSpec, type Review, reviewProblem } from "@/lib/exercises/index.ts";
import { ModelAnswerButton, ProblemTrial } from "../problem-trial";
import { inNotation } from "../wording";

/** A review can take a moment, so it waits for a pause in the typing. */
const PAUSE_MS = 250;

function Sentences({ sentences }: { sentences: readonly string[] }): ReactNode {
  const notation = useNotation();
  return [...new Set(sentences)].map((sentence) => <p key={sentence}>{inNotation(sentence, notation)}</p>);
}

/** What stands in the way of publishing, the model answer, and the problem as a student meets it. */
export function ReviewPanel({ spec }: { spec: ProblemSpec }): ReactNode {
  const [reviewed, setReviewed] = useState<Review & { spec: ProblemSpec }>();
  // Escape closes the preview, and must not take what was drawn in it along.
  const [tried, setTried] = useState(EMPTY_DIAGRAM);
  useEffect(() => {
    const timer = setTimeout(() => setReviewed({ ...reviewProblem(spec), spec }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [spec]);
  const { errors = [], warnings = [], modelAnswer = null, spec: shown = spec } = reviewed ?? {};
  const isSound = reviewed !== undefined && errors.length === 0;
  const notation = useNotation();
  const given = useMemo(() => givenOf(shown), [shown]);

  return (
    <div className="flex flex-col gap-3 border-t pt-4">
      <div role="status" aria-busy={reviewed?.spec !== spec} className="flex flex-col gap-2">
        {errors.length > 0 && (
          <Notice title="Before this can be published">
            <Sentences sentences={errors} />
          </Notice>
        )}
        {warnings.length > 0 && (
          <Notice tone="warning">
            <Sentences sentences={warnings} />
          </Notice>
        )}
        {isSound && warnings.length === 0 && <Notice tone="success">This problem is ready.</Notice>}
      </div>
      <div className="flex flex-wrap gap-2">
        <Dialog
          width="full"
          title={`Preview: ${inNotation(given.title, notation)}`}
          trigger={
            <Button icon={Eye} disabled={!isSound}>
              Preview as a student
            </Button>
          }
        >
          <div className="flex flex-col overflow-hidden rounded-xl border max-lg:shrink-0 lg:h-[calc(100dvh-10rem)]">
            {isSound && (
              <ProblemTrial spec={shown} modelAnswer={modelAnswer} partialCredit initial={tried} onChange={setTried} />
            )}
          </div>
        </Dialog>
        <ModelAnswerButton given={given} modelAnswer={modelAnswer} />
      </div>
    </div>
  );
}
