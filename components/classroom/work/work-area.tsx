"use client";

import { Hand, PanelRight } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { toast } from "sonner";
import { ProblemWorkspace } from "@/components/exercises/problem-workspace";
import { type Live, LiveDiagram } from "@/components/live/live-diagram";
import { Button } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";
import { type Action, useAction } from "@/components/ui/use-action";
import { isSameAnswer } from "@/lib/coursework/same-answer.ts";
import type { WorkStatus } from "@/lib/coursework/work-status.ts";
import { diffDiagrams } from "@/lib/diagram/diff.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Given } from "@/lib/exercises/index.ts";
import { defectFeedback } from "@/lib/grading/feedback.ts";
import { AttemptList } from "./attempt-list";
import { EarlierDrawing } from "./earlier-drawing";
import { LatestResult } from "./latest-result";
import { SubmitBar } from "./submit-bar";
import { useSubmit } from "./use-submit";
import { useWorkStatus, type WatchedStatus } from "./use-work-status";

interface WorkAreaProps {
  userId: string;
  courseId: string;
  workspaceId: string;
  diagramId: string;
  given: Given;
  pointsPossible: number;
  status: WorkStatus;
  /** `trial` is staff on their own canvas; `visit` is staff on a student's. */
  mode: "work" | "trial" | "visit";
  latestCounts: boolean;
  /** What this student drew alone before joining the group. */
  earlierDrawing: Diagram | null;
  heading: ReactNode;
  brief: ReactNode;
  setHelpRequested: Action<{ workspaceId: string; wanted: boolean }>;
}

let lastOpened: { address: string; workspaceId: string } | null = null;

/** Another canvas at the same address means a change of group, which would otherwise look like lost work. */
function useGroupChangeNotice({ workspaceId, mode }: WorkAreaProps): void {
  useEffect(() => {
    if (mode !== "work") return;
    if (lastOpened?.address === location.href && lastOpened.workspaceId !== workspaceId) {
      toast.info("Your group has changed, so this is another canvas", {
        description: "Your attempts and grades so far are kept.",
        duration: Number.POSITIVE_INFINITY,
        closeButton: true,
      });
    }
    lastOpened = { address: location.href, workspaceId };
  }, [workspaceId, mode]);
}

export function WorkArea(props: WorkAreaProps): ReactNode {
  useGroupChangeNotice(props);
  const watched = useWorkStatus(props, props.status);
  return (
    <LiveDiagram diagramId={props.diagramId} userId={props.userId}>
      {(live) => <OpenWorkArea {...props} {...watched} {...live} />}
    </LiveDiagram>
  );
}

function cautionFor(
  { attemptsLeft, attempts }: WorkStatus,
  isUnchanged: boolean,
  latestCounts: boolean,
): string | null {
  if (isUnchanged && attemptsLeft !== null) return "Nothing has changed since the last attempt, and this uses another.";
  if (latestCounts && !isUnchanged && attempts.at(-1)?.feedback?.verdict === "correct") {
    return "The last attempt is correct, and the latest attempt is the one that counts.";
  }
  return attemptsLeft === 1 ? "This is the last attempt." : null;
}

function OpenWorkArea(props: WorkAreaProps & WatchedStatus & Live): ReactNode {
  const { workspaceId, given, pointsPossible, mode, session, status, refresh, refreshSoon } = props;
  const { submission, submit } = useSubmit(workspaceId, refresh);
  const help = useAction(props.setHelpRequested, { keepPage: true, onSuccess: refresh });
  const [word, setWord] = useState<{ text: string }>();
  const [isPanelOpen, setIsPanelOpen] = useState(true);
  const result = useRef<HTMLDivElement>(null);
  const brief = useRef<HTMLDivElement>(null);

  // Booleans, so that an edit redraws this frame only when one of them flips.
  const isShowing = (answer: Diagram | null): boolean => answer !== null && isSameAnswer(session.get().diagram, answer);
  const refused = submission.stage === "defective" ? submission : null;
  const isUnchanged = useSyncExternalStore(
    session.subscribe,
    () => isShowing(status.latestAnswer),
    () => false,
  );
  const isRefusedShowing = useSyncExternalStore(
    session.subscribe,
    () => isShowing(refused?.answer ?? null),
    () => false,
  );
  const defects = useMemo(
    () => (refused && isRefusedShowing ? defectFeedback(refused.defects) : null),
    [refused, isRefusedShowing],
  );
  const latest = status.attempts.at(-1);

  // On a phone the panel lies below the canvas.
  useEffect(() => {
    if (submission.stage !== "idle") result.current?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }, [submission.stage]);

  function restore(answer: Diagram): void {
    const refusal = session.perform(diffDiagrams(session.get().diagram, answer));
    if (refusal) toast.error(refusal);
    else toast.success("That answer is back. Undo takes it away again.");
  }

  function submitCanvas(): void {
    setIsPanelOpen(true);
    submit(session.get().diagram);
  }

  function playWord(text: string): void {
    setWord({ text });
    window.scrollTo({ top: 0, behavior: "smooth" });
  }

  return (
    <div className="flex flex-col lg:h-[calc(100dvh-3.5rem)]">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1 sm:gap-x-4 border-b bg-surface px-3 py-1.5 sm:px-5">
        <div className="flex min-w-0 flex-1 basis-72 flex-wrap items-center gap-x-4 gap-y-1">{props.heading}</div>
        {props.tools}
        <Button
          size="small"
          variant="ghost"
          className="-mx-2 text-accent! lg:hidden"
          onClick={() => brief.current?.scrollIntoView({ block: "center", behavior: "smooth" })}
        >
          Instructions
        </Button>
        <SubmitBar
          status={status}
          isTrial={mode === "trial"}
          busy={submission.stage === "sending" || submission.stage === "retrying"}
          caution={cautionFor(status, isUnchanged, props.latestCounts)}
          onSubmit={mode === "visit" ? null : submitCanvas}
          onClosed={refreshSoon}
        />
        <IconButton
          icon={PanelRight}
          label="Instructions and results"
          aria-pressed={isPanelOpen}
          className="-mx-2 max-lg:hidden"
          onClick={() => setIsPanelOpen(!isPanelOpen)}
        />
      </div>
      <div className="flex min-h-0 flex-1 max-lg:flex-col">
        <div className="min-w-0 max-lg:h-[max(34rem,calc(100dvh-5rem))] lg:flex-1">
          <ProblemWorkspace
            given={given}
            session={session}
            presence={props.presence}
            feedback={defects ?? (isUnchanged ? (latest?.feedback ?? undefined) : undefined)}
            word={word}
          />
        </div>
        <aside
          aria-label="Instructions and results"
          className={`flex shrink-0 flex-col gap-5 bg-surface p-4 max-lg:border-t lg:w-80 lg:overflow-y-auto lg:border-l ${isPanelOpen ? "" : "lg:hidden"}`}
        >
          <div ref={result} aria-live="polite" className="empty:-mb-5">
            <LatestResult
              submission={submission}
              defects={defects}
              latest={latest}
              isUnchanged={isUnchanged}
              pointsPossible={pointsPossible}
              onPlayWord={playWord}
            />
          </div>
          <div ref={brief}>{props.brief}</div>
          {props.earlierDrawing && <EarlierDrawing given={given} drawing={props.earlierDrawing} onRestore={restore} />}
          <section>
            <h2 className="mb-1 font-semibold text-sm">Attempts</h2>
            {latest ? (
              <AttemptList attempts={status.attempts} pointsPossible={pointsPossible} onRestore={restore} />
            ) : (
              <p className="text-muted text-sm">None yet. Your work saves itself, but only Submit hands it in.</p>
            )}
          </section>
          {(mode === "work" || status.isHelpRequested) && (
            <Button
              icon={Hand}
              className="mt-auto"
              aria-pressed={status.isHelpRequested}
              busy={help.busy}
              onClick={() => help.run({ workspaceId, wanted: !status.isHelpRequested })}
            >
              {status.isHelpRequested ? "Asking for help: lower the hand" : "Ask for help"}
            </Button>
          )}
        </aside>
      </div>
    </div>
  );
}
