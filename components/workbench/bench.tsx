"use client";

import { clsx } from "clsx";
import { LoaderCircle, Minimize2 } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { copyText } from "@/components/ui/copy";
import { useNotation } from "@/components/ui/notation";
import { Notice } from "@/components/ui/status";
import { CONSTRUCTIONS, titleOf } from "@/lib/workbench/catalogue.ts";
import type { Job } from "@/lib/workbench/job.ts";
import type { Fault } from "@/lib/workbench/lesson.ts";
import { type Bookmark, linkTo } from "@/lib/workbench/link.ts";
import { InputBar, plusReadingOf } from "./input-bar";
import { LessonView } from "./lesson-view";
import { Printout } from "./printout";
import { type Account, ResultBar } from "./result-bar";
import { Toolbar } from "./toolbar";
import { useLesson } from "./use-lesson";
import { usePresenting } from "./use-presenting";

function FaultNotice({ fault: { message, excerpt }, onRetry }: { fault: Fault; onRetry?: () => void }): ReactNode {
  return (
    <Notice tone="danger">
      {message}
      {excerpt && (
        <p className="mt-2 whitespace-pre-wrap font-diagram text-xl">
          {excerpt[0]}
          <mark className="rounded-sm bg-danger px-0.5 text-surface">{excerpt[1] || " "}</mark>
          {excerpt[2]}
        </p>
      )}
      {onRetry && (
        <Button size="small" className="ml-3" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Notice>
  );
}

/** Inputs as they would be read aloud; a drawing speaks for itself. */
function typedInputs(job: Job): string[] {
  const sources = CONSTRUCTIONS[job.construction].takesTwo ? [job.first, job.second] : [job.first];
  return sources.flatMap((source) => ("text" in source ? [source.text, plusReadingOf(source) ?? []].flat() : []));
}

interface BenchProps {
  job: Job;
  step: number;
  account: Account | null;
  onRevise: (change: Partial<Bookmark>) => void;
  /** Null goes to the gallery. */
  onVisit: (job: Job | null) => void;
}

export function Bench({ job, step, account, onRevise, onVisit }: BenchProps): ReactNode {
  const notation = useNotation();
  const { answer, isWorking, cancel, retry } = useLesson(job, notation);
  const [isPresenting, setPresenting] = usePresenting();
  const [isTrying, setTrying] = useState(false);
  // The lesson before stays on show, at its own step, until the next one is ready.
  const [shownStep, setShownStep] = useState(step);
  if (!isWorking && shownStep !== step) setShownStep(step);

  // The button that led here is gone, and Space must not land on another.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), [isPresenting]);

  const lesson = answer?.taught.ok ? answer.taught.lesson : null;
  const title = titleOf(job.construction, notation);
  const change = (settings: Partial<Job>, at = 0): void => onRevise({ job: { ...job, ...settings }, step: at });

  return (
    <>
      <div
        className={clsx(
          "flex flex-col gap-3 bg-page p-3 sm:px-5 print:hidden",
          isPresenting
            ? "fixed inset-0 z-40 overflow-y-auto lg:[zoom:1.25] 2xl:[zoom:1.6]"
            : "relative lg:h-[calc(100dvh-3.5rem)] lg:min-h-160",
        )}
      >
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
          <h1 ref={heading} tabIndex={-1} className="font-semibold text-xl tracking-tight outline-none">
            {title}
          </h1>
          {isPresenting ? (
            <>
              <p className="min-w-0 flex-1 truncate whitespace-pre font-diagram text-xl">
                {typedInputs(job).join("     ").replaceAll("\n", ";  ")}
              </p>
              <Button size="small" variant="ghost" icon={Minimize2} onClick={() => setPresenting(false)}>
                Stop presenting
              </Button>
            </>
          ) : (
            <Toolbar
              onGallery={() => onVisit(null)}
              onNotation={(chosen) => onRevise({ notation: chosen })}
              onCopyLink={() => copyText(location.origin + linkTo({ job, step, notation }))}
              onPresent={() => setPresenting(true)}
            />
          )}
        </div>
        {!isPresenting && <InputBar job={job} choices={lesson?.choices} onChange={change} />}
        {answer && !answer.taught.ok && (
          <FaultNotice fault={answer.taught.fault} onRetry={answer.canRetry ? retry : undefined} />
        )}
        {lesson && (
          <div
            inert={isWorking}
            aria-busy={isWorking}
            className={clsx(
              "flex min-h-0 flex-1 flex-col gap-3 transition-opacity",
              isWorking && "opacity-40 delay-300",
            )}
          >
            <LessonView
              lesson={lesson}
              step={Math.min(shownStep, lesson.slides.length - 1)}
              isFrozen={isWorking}
              isTrying={isTrying}
              onTrying={setTrying}
              onStep={(at) => onRevise({ step: at })}
              onStates={(states, at) => change({ states }, at)}
            />
            {!isPresenting && (
              <ResultBar
                job={job}
                lesson={lesson}
                account={account}
                onVisit={(next) => {
                  heading.current?.focus();
                  onVisit(next);
                }}
              />
            )}
          </div>
        )}
        {isWorking && (
          <div
            role="status"
            className="-translate-x-1/2 fixed top-1/2 left-1/2 z-30 flex items-center gap-3 rounded-xl border bg-surface py-2 pr-2 pl-4 text-sm starting:opacity-0 shadow-float transition-opacity delay-300"
          >
            <LoaderCircle aria-hidden className="size-4 animate-spin" />
            Working…
            <Button size="small" onClick={cancel}>
              Cancel
            </Button>
          </div>
        )}
      </div>
      {lesson && <Printout title={title} given={() => typedInputs(job)} lesson={lesson} />}
    </>
  );
}
