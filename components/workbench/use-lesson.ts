"use client";

import { useEffect, useRef, useState } from "react";
import type { Notation } from "@/lib/notation.ts";
import type { Job } from "@/lib/workbench/job.ts";
import type { Taught } from "@/lib/workbench/lesson.ts";

/** Lets a burst of typing pass before the work begins. */
const SETTLE_MS = 80;
const CANCELLED = "The work was cancelled.";
const BROKE = "The work could not be finished. If you are offline, reconnect; otherwise try a smaller input.";

interface Answer {
  readonly job: Job;
  readonly notation: Notation;
  readonly taught: Taught;
  readonly canRetry: boolean;
}

export interface LessonState {
  /** While work is under way, this is still the answer to the job before. */
  readonly answer: Answer | null;
  readonly isWorking: boolean;
  readonly cancel: () => void;
  readonly retry: () => void;
}

/** An idle worker is kept for the next job. A busy one cannot be interrupted, so it is ended. */
export function useLesson(job: Job, notation: Notation): LessonState {
  const idle = useRef<Worker | null>(null);
  const [answer, setAnswer] = useState<Answer | null>(null);
  const isWorking = answer?.job !== job || answer.notation !== notation;

  useEffect(() => {
    if (!isWorking) return;
    let busy: Worker | null = null;
    const timer = setTimeout(() => {
      busy = idle.current ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      idle.current = null;
      busy.onmessage = ({ data }: MessageEvent<Taught>) => {
        [idle.current, busy] = [busy, null];
        setAnswer({ job, notation, taught: data, canRetry: false });
      };
      busy.onerror = () =>
        setAnswer({ job, notation, taught: { ok: false, fault: { message: BROKE } }, canRetry: true });
      busy.postMessage({ job, notation });
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      busy?.terminate();
    };
  }, [job, notation, isWorking]);

  useEffect(
    () => () => {
      idle.current?.terminate();
      idle.current = null;
    },
    [],
  );

  return {
    answer,
    isWorking,
    cancel: () => setAnswer({ job, notation, taught: { ok: false, fault: { message: CANCELLED } }, canRetry: true }),
    retry: () => setAnswer(null),
  };
}
