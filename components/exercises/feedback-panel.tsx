"use client";

import { MapPin, Play, Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useNotation } from "@/components/ui/notation";
import { Notice, type Tone } from "@/components/ui/status";
import type { Feedback, Pointer } from "@/lib/grading/feedback.ts";
import type { Verdict } from "@/lib/grading/grade.ts";
import { showWord } from "@/lib/notation.ts";
import { inNotation } from "./wording";

const VERDICTS: Record<Verdict, { title: string; tone: Tone }> = {
  correct: { title: "Correct", tone: "success" },
  incorrect: { title: "Not correct", tone: "warning" },
  invalid: { title: "Not graded", tone: "danger" },
  "too-large": { title: "Too large to check", tone: "neutral" },
};

const POINTERS_IN_VIEW = 5;

interface FeedbackPanelProps {
  feedback: Feedback;
  onPlayWord?: (word: string) => void;
}

function WrongWords({ feedback, onPlayWord }: FeedbackPanelProps): ReactNode {
  const notation = useNotation();
  const rejected = { word: feedback.wronglyRejected, verdict: "should be accepted, but your answer rejects it" };
  const accepted = { word: feedback.wronglyAccepted, verdict: "should be rejected, but your answer accepts it" };
  const inOrder = feedback.counterexample?.shouldAccept ? [rejected, accepted] : [accepted, rejected];
  return (
    <ul aria-label="Shortest wrong words" className="flex flex-col gap-2">
      {inOrder.map(
        ({ word, verdict }) =>
          word !== null && (
            <li key={verdict} className="flex items-center gap-2 rounded-lg border p-2.5">
              <p className="min-w-0 flex-1">
                <strong className="break-all font-diagram font-normal text-lg leading-tight">
                  {showWord(word, notation)}
                </strong>
                {word === "" && " (the empty word)"} <span className="block text-[13px] text-muted">{verdict}</span>
              </p>
              {onPlayWord && (
                <Button
                  size="small"
                  icon={Play}
                  aria-label={`Play ${showWord(word, notation)}`}
                  onClick={() => onPlayWord(word)}
                >
                  Play
                </Button>
              )}
            </li>
          ),
      )}
    </ul>
  );
}

function PointerList({ pointers }: { pointers: readonly Pointer[] }): ReactNode {
  const notation = useNotation();
  return (
    <ul className="space-y-2">
      {[...new Set(pointers.map(({ title }) => title))].map((title) => (
        <li key={title ?? ""} className="space-y-1 border-warning/50 border-l-2 pl-2.5">
          {title && <p className="font-medium">{inNotation(title, notation)}</p>}
          {[...new Set(pointers.flatMap((pointer) => (pointer.title === title ? pointer.message : [])))].map(
            (message) => (
              <p key={message} className={title ? "text-muted" : undefined}>
                {inNotation(message, notation)}
              </p>
            ),
          )}
        </li>
      ))}
    </ul>
  );
}

function Pointers({
  heading,
  icon,
  pointers,
}: {
  heading: string;
  icon: ReactNode;
  pointers: readonly Pointer[];
}): ReactNode {
  if (pointers.length === 0) return null;
  const rest = pointers.slice(POINTERS_IN_VIEW);
  return (
    <div className="space-y-1.5">
      <p className="flex items-center gap-1.5 font-semibold [&>svg]:size-4 [&>svg]:text-warning">
        {icon}
        {heading}
      </p>
      <PointerList pointers={pointers.slice(0, POINTERS_IN_VIEW)} />
      {rest.length > 0 && (
        <details>
          <summary className="py-1 text-[13px] text-muted">{rest.length} more</summary>
          <PointerList pointers={rest} />
        </details>
      )}
    </div>
  );
}

/** Shows all that it is given: the feedback level has been applied before it gets here. */
export function FeedbackPanel({ feedback, onPlayWord }: FeedbackPanelProps): ReactNode {
  const notation = useNotation();
  const { verdict, summary, defects, counterexample, cells, misconceptions, repair, credit } = feedback;
  if (verdict === null) return <Notice title="Handed in">The result is not shown yet.</Notice>;
  return (
    <div className="wrap-anywhere flex flex-col gap-3 text-sm" data-verdict={verdict}>
      <Notice {...VERDICTS[verdict]}>
        {summary}
        {cells && ` ${cells.right} of ${cells.total} cells ${cells.right === 1 ? "is" : "are"} right.`}
        {defects.length > 0 && (
          <ul className="mt-1 list-disc space-y-1 pl-4">
            {[...new Set(defects.map(({ message }) => message))].map((message) => (
              <li key={message}>{inNotation(message, notation)}</li>
            ))}
          </ul>
        )}
      </Notice>
      {counterexample && <WrongWords feedback={feedback} onPlayWord={onPlayWord} />}
      <Pointers heading="Where it goes wrong" icon={<MapPin aria-hidden />} pointers={misconceptions} />
      <Pointers
        heading={repair.length === 1 ? "One edit repairs it" : "Two edits repair it"}
        icon={<Wrench aria-hidden />}
        pointers={repair}
      />
      {credit && <p className="text-[13px] text-muted">{credit}</p>}
    </div>
  );
}
