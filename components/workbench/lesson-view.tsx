"use client";

import { clsx } from "clsx";
import { type ReactNode, useState } from "react";
import { CARD_CLASS } from "@/components/ui/layout";
import type { Lesson, Question } from "@/lib/workbench/lesson.ts";
import { Chips, toggled } from "./chips";
import { Player } from "./player";
import { QuestionForm } from "./question-form";
import { Stage } from "./stage";

interface LessonViewProps {
  lesson: Lesson;
  step: number;
  isFrozen: boolean;
  isTrying: boolean;
  onTrying: (on: boolean) => void;
  onStep: (step: number) => void;
  /** Chooses the states of a closure or an order of removal, and the step to go on from. */
  onStates: (ids: string[], step: number) => void;
}

export function LessonView({
  lesson,
  step,
  isFrozen,
  isTrying,
  onTrying,
  onStep,
  onStates,
}: LessonViewProps): ReactNode {
  const { slides, notes, choices, summary } = lesson;
  const slide = slides[step];
  const { removal } = slide;
  const last = slides.length - 1;
  const question = isTrying ? slides[step + 1]?.question : undefined;
  const canTry = slides.some((candidate) => candidate.question);
  const [solved, setSolved] = useState<Question | null>(null);
  const removeNext = (id: string): void => {
    if (removal?.left.some((state) => state.id === id)) onStates([...removal.gone, id], step + 1);
  };
  const pick = choices && step === 0 ? (id: string) => onStates(toggled(choices.picked, id), 0) : undefined;

  return (
    <>
      {notes.length > 0 && <p className="wrap-anywhere line-clamp-3 shrink-0 text-muted text-sm">{notes.join(" ")}</p>}
      <Stage slide={slide} onStateClick={removal?.left.length ? removeNext : pick} picked={choices?.picked} />
      <section
        aria-label="This step"
        className={clsx(CARD_CLASS, "sticky bottom-2 z-10 flex shrink-0 flex-col gap-1 px-4 pt-3 pb-2")}
      >
        <div className="flex min-h-14 flex-wrap items-start justify-between gap-x-6 gap-y-1">
          <div aria-live="polite" className="wrap-anywhere min-w-0 flex-1 basis-72 font-diagram">
            <p data-testid="reason" className="line-clamp-4 text-xl leading-snug">
              {isTrying && solved === slide.question && (
                <span className="mr-2 font-sans font-semibold text-base text-success">Right!</span>
              )}
              {slide.reason}
            </p>
            <p className="line-clamp-3 text-lg leading-snug">
              {slide.detail && <span className="mr-4 text-muted">{slide.detail}</span>}
              {step === last && (
                <>
                  <span className="mr-2 font-sans font-semibold text-accent text-sm">Result</span>
                  <span data-testid="result">{summary}</span>
                </>
              )}
            </p>
          </div>
          {removal && removal.left.length > 0 && (
            <div className="flex items-center gap-1 font-medium text-sm">
              Remove next
              <Chips label="Remove next" options={removal.left} onPick={removeNext} />
            </div>
          )}
        </div>
        {isTrying && !question && canTry && (
          <p className="flex h-14 items-center rounded-lg bg-subtle px-3 text-muted text-sm">
            {step === last ? "That was the last step." : "Nothing to predict here: go on to the next step."}
          </p>
        )}
        {question && (
          <QuestionForm
            key={step}
            question={question}
            onDone={(isRight) => {
              setSolved(isRight ? question : null);
              onStep(step + 1);
            }}
          />
        )}
        <Player
          step={step}
          last={last}
          isFrozen={isFrozen}
          isAsking={question !== undefined}
          isTrying={canTry ? isTrying : null}
          onTrying={onTrying}
          onStep={onStep}
        />
      </section>
    </>
  );
}
