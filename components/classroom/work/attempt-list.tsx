"use client";

import { ArchiveRestore, ChevronRight } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { GivenView } from "@/components/exercises/given-view";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { LocalTime } from "@/components/ui/local-time";
import { type Reply, requestJson } from "@/components/ui/request-json";
import { Badge, Loading, Notice } from "@/components/ui/status";
import type { AttemptView } from "@/lib/coursework/work-status.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Given } from "@/lib/exercises/index.ts";
import { outOf } from "../format";
import { ProjectButton } from "../projector";
import { AttemptResult } from "./attempt-result";
import { VerdictBadge } from "./verdict-badge";

interface AttemptListProps {
  attempts: readonly AttemptView[];
  pointsPossible: number;
  onRestore?: (answer: Diagram) => void;
}

function AttemptDetail({
  attempt,
  onRestore,
}: { attempt: AttemptView } & Pick<AttemptListProps, "onRestore">): ReactNode {
  const [reply, setReply] = useState<Reply<{ given: Given; answer: Diagram }> | null>(null);
  useEffect(() => {
    requestJson<{ given: Given; answer: Diagram }>(`/api/submissions/${attempt.id}`).then(setReply);
  }, [attempt.id]);
  if (!reply) return <Loading />;
  if (!reply.ok) return <Notice tone="danger">{reply.error}</Notice>;
  const { given, answer } = reply.value;
  return (
    <div className="grid items-start gap-4 md:grid-cols-[1fr_20rem]">
      <div className="min-w-0 rounded-xl border bg-canvas p-3">
        <AnswerView given={given} answer={answer} feedback={attempt.feedback ?? undefined} />
      </div>
      <div className="flex flex-col gap-3">
        <AttemptResult attempt={attempt} />
        <GivenView given={given} />
        {!onRestore && <ProjectButton given={given} answer={answer} />}
        {onRestore && (
          <Button icon={ArchiveRestore} onClick={() => onRestore(answer)}>
            Put this back on the canvas
          </Button>
        )}
      </div>
    </div>
  );
}

function byline({ isCollected, submittedBy, isCredited }: AttemptView): string {
  if (isCollected) return "taken by staff as it stood";
  return `${submittedBy ?? "a former member"}${isCredited ? "" : ", before you joined"}`;
}

/** Newest first. Each opens as it was submitted. */
export function AttemptList({ attempts, pointsPossible, onRestore }: AttemptListProps): ReactNode {
  const [openId, setOpenId] = useState<string | null>(null);
  const restore =
    onRestore &&
    ((answer: Diagram) => {
      onRestore(answer);
      setOpenId(null);
    });
  const rows = attempts.map((attempt, index) => (
    <li key={attempt.id}>
      <Dialog
        width="large"
        title={`Attempt ${index + 1}`}
        description={
          <>
            <LocalTime time={attempt.submittedAt} withZone /> · {byline(attempt)}
          </>
        }
        open={openId === attempt.id}
        onOpenChange={(open) => setOpenId(open ? attempt.id : null)}
        trigger={
          <button
            type="button"
            className="flex w-full items-center gap-2 rounded-lg px-2 py-2 text-left text-sm hover:bg-subtle"
          >
            <span className="min-w-0 flex-1">
              <span className="flex flex-wrap items-center gap-1.5 font-medium">
                Attempt {index + 1}
                <VerdictBadge verdict={attempt.feedback?.verdict ?? (attempt.isGraded ? "withheld" : null)} />
                {attempt.isLate && <Badge tone="warning">Late</Badge>}
              </span>
              <span className="mt-0.5 block text-muted text-xs">
                <LocalTime time={attempt.submittedAt} /> · {byline(attempt)}
              </span>
            </span>
            {attempt.points !== null && (
              <span className="shrink-0 text-right tabular-nums">
                {outOf(attempt.points, pointsPossible)}
                {attempt.counts && attempts.length > 1 && <span className="block text-muted text-xs">counts</span>}
              </span>
            )}
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
          </button>
        }
      >
        <AttemptDetail attempt={attempt} onRestore={restore} />
      </Dialog>
    </li>
  ));
  return (
    <ul aria-label="Attempts" className="-mx-2">
      {rows.reverse()}
    </ul>
  );
}
