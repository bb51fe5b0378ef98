"use client";

import { Clock, Send } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Button } from "@/components/ui/button";
import { Confirm } from "@/components/ui/dialog";
import { LocalTime } from "@/components/ui/local-time";
import { Badge } from "@/components/ui/status";
import { type Phase, phaseAt, type Terms } from "@/lib/coursework/terms.ts";
import type { WorkStatus } from "@/lib/coursework/work-status.ts";
import { countOf } from "@/lib/text/count.ts";
import { useServerTime } from "./use-server-time";

const MINUTE_MS = 60_000;
const COUNTDOWN_MS = 60 * MINUTE_MS;

function Deadline({ terms, phase, now }: { terms: Terms; phase: Phase; now: number }): ReactNode {
  if (phase === "closed") return <Badge icon={Clock}>Closed</Badge>;
  const next = phase === "late" ? terms.closesAt : terms.dueAt;
  if (next === null) return null;
  const left = next - now;
  const countdown = left < MINUTE_MS ? `${Math.floor(left / 1000)} s left` : `${Math.floor(left / MINUTE_MS)} min left`;
  return (
    <span className="flex flex-wrap items-center gap-2">
      {phase === "late" && (
        <Badge tone="warning">Late{terms.latePenaltyPercent > 0 && `: ${terms.latePenaltyPercent}% off`}</Badge>
      )}
      {terms.isExtended && <Badge tone="accent">Extended</Badge>}
      <span>
        {phase === "late" ? "Closes" : "Due"} <LocalTime time={next} withZone />
      </span>
      {left < COUNTDOWN_MS && (
        <Badge tone="warning" icon={Clock}>
          {countdown}
        </Badge>
      )}
    </span>
  );
}

interface SubmitBarProps {
  status: WorkStatus;
  /** Staff trying their own assignment are held to no deadline or limit. */
  isTrial: boolean;
  busy: boolean;
  /** Set when a press deserves a second thought, such as using the last attempt. */
  caution: string | null;
  onSubmit: (() => void) | null;
  onClosed: () => void;
}

export function SubmitBar({ status, isTrial, busy, caution, onSubmit, onClosed }: SubmitBarProps): ReactNode {
  const { terms, attemptsLeft } = status;
  const now = useServerTime(status.now);
  const phase = phaseAt(terms, now);
  const hasJustClosed = phase === "closed" && phaseAt(terms, status.now) !== "closed";
  useEffect(() => {
    if (hasJustClosed) onClosed();
  }, [hasJustClosed, onClosed]);

  const look = {
    variant: "primary",
    icon: Send,
    busy,
    className: "ml-auto",
    disabled: !isTrial && (phase === "closed" || attemptsLeft === 0),
  } as const;
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 text-[13px] text-muted empty:hidden max-sm:order-last max-sm:w-full max-sm:text-xs">
        <Deadline terms={terms} phase={phase} now={now} />
        {attemptsLeft !== null && phase !== "closed" && <span>{countOf(attemptsLeft, "attempt")} left</span>}
      </div>
      {onSubmit &&
        (caution ? (
          <Confirm
            trigger={<Button {...look}>Submit</Button>}
            title="Submit this answer?"
            description={caution}
            confirmLabel="Submit it"
            onConfirm={onSubmit}
          />
        ) : (
          <Button {...look} onClick={onSubmit}>
            Submit
          </Button>
        ))}
    </>
  );
}
