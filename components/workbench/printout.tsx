"use client";

import { type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { Lesson } from "@/lib/workbench/lesson.ts";
import { OnPaper } from "./panels/paging";
import { Stage } from "./stage";

const MOST_FIGURES = 30;

/** Every step's reason, with the pictures at the start, at each milestone and at the end. Built only for printing. */
export function Printout({
  title,
  given,
  lesson,
}: {
  title: string;
  given: () => string[];
  lesson: Lesson;
}): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeprint", () => flushSync(() => setPrinting(true)), listening);
    addEventListener("afterprint", () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  if (!isPrinting) return null;

  const [opening, ...steps] = lesson.slides;
  const milestones = new Set(steps.filter(({ isMilestone }) => isMilestone).slice(0, MOST_FIGURES));
  // The opening's empty tables and blank pictures would only waste paper.
  const inputs = [...opening.main, ...opening.aside].filter((panel) =>
    panel.kind === "picture" ? panel.story.before.states.length > 0 : steps.length === 0,
  );
  return (
    <OnPaper value={true}>
      <article className="wrap-anywhere hidden space-y-3 font-diagram print:block [&_svg]:max-h-52">
        <style>{"@page { margin: 16mm }"}</style>
        <h1 className="font-sans font-semibold text-2xl">{title}</h1>
        {[...given(), ...lesson.notes, opening.reason].map((text, index) => (
          <p key={index} className="whitespace-pre-wrap">
            {text}
          </p>
        ))}
        {inputs.length > 0 && <Stage slide={{ ...opening, main: inputs, aside: [] }} />}
        <ol className="list-decimal space-y-1 pl-8">
          {steps.map((slide, index) => (
            <li key={index} className="space-y-2">
              <p>
                {slide.reason} {slide.detail}
              </p>
              {(milestones.has(slide) || index === steps.length - 1) && <Stage slide={slide} />}
            </li>
          ))}
        </ol>
        <p className="text-lg">
          <b className="font-sans font-semibold text-base">Result:</b> {lesson.summary}
        </p>
      </article>
    </OnPaper>
  );
}
