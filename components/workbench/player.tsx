"use client";

import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Hand, Pause, Play } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Button } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";

export const NEXT_BUTTON_ID = "next-step";
const STEP_MS = 2_200;
const OWN_KEYS = "input:not([type=range]), textarea, select, [role=dialog], [role=menu]";

interface PlayerProps {
  step: number;
  last: number;
  isFrozen: boolean;
  /** Playing waits while a question is open. */
  isAsking: boolean;
  /** Null if there is nothing to predict. */
  isTrying: boolean | null;
  onTrying: (on: boolean) => void;
  onStep: (step: number) => void;
}

export function Player({ step, last, isFrozen, isAsking, isTrying, onTrying, onStep }: PlayerProps): ReactNode {
  const [isPlaying, setPlaying] = useState(false);
  if (isPlaying && (step === last || isFrozen)) setPlaying(false);

  function go(to: number): void {
    setPlaying(false);
    onStep(Math.max(0, Math.min(last, to)));
  }

  function togglePlay(): void {
    if (step === last) onStep(0);
    setPlaying(!isPlaying);
  }

  const advance = useEffectEvent(() => onStep(step + 1));
  useEffect(() => {
    if (!isPlaying || isAsking) return;
    const timer = setTimeout(() => advance(), STEP_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, isAsking, step]);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey } = event;
    if (isFrozen || altKey || ctrlKey || metaKey || !(target instanceof Element) || target.closest(OWN_KEYS)) return;
    // A presenter's remote sends Page Up and Page Down.
    const to = { ArrowLeft: step - 1, PageUp: step - 1, ArrowRight: step + 1, PageDown: step + 1, Home: 0, End: last }[
      key
    ];
    if (to !== undefined) go(to);
    else if (key === " " && !target.closest("button, a, [role=button]")) togglePlay();
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);

  if (last === 0) return null;
  // The buttons at either end stay focusable, so that the keyboard is not thrown out when it gets there.
  const ended = "aria-disabled:opacity-35";
  return (
    <div data-player className="flex flex-wrap items-center gap-x-3">
      <div className="-ml-2 flex">
        <IconButton
          icon={ChevronFirst}
          label="First step"
          shortcut="Home"
          aria-disabled={step === 0}
          className={ended}
          onClick={() => go(0)}
        />
        <IconButton
          icon={ChevronLeft}
          label="Previous step"
          shortcut="←"
          aria-disabled={step === 0}
          className={ended}
          onClick={() => go(step - 1)}
        />
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? "Pause" : "Play"}
          shortcut="Space"
          className="bg-accent text-on-accent hover:bg-accent!"
          onClick={togglePlay}
        />
        <IconButton
          id={NEXT_BUTTON_ID}
          icon={ChevronRight}
          label="Next step"
          shortcut="→"
          aria-disabled={step === last}
          className={ended}
          onClick={() => go(step + 1)}
        />
        <IconButton
          icon={ChevronLast}
          label="Last step"
          shortcut="End"
          aria-disabled={step === last}
          className={ended}
          onClick={() => go(last)}
        />
      </div>
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        className="h-6 w-20 flex-1 accent-accent"
        onChange={({ target }) => go(target.valueAsNumber)}
      />
      <span className="min-w-24 text-muted text-sm tabular-nums sm:text-right">
        Step {step} of {last}
      </span>
      {isTrying !== null && (
        <Button
          size="small"
          icon={Hand}
          aria-pressed={isTrying}
          className="ml-auto"
          onClick={() => onTrying(!isTrying)}
        >
          Let me try
        </Button>
      )}
    </div>
  );
}
