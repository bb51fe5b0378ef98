"use client";

import { BookOpenCheck, CheckCheck, Lightbulb } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { useLocalSession } from "@/components/canvas/use-local-session";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { WorkedSolutionLink } from "@/components/workbench/worked-solution-link";
import { isSameAnswer } from "@/lib/coursework/same-answer.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { type Given, type Grade, givenOf, gradeAnswer, type ProblemSpec } from "@/lib/exercises/index.ts";
import { disclose } from "@/lib/grading/feedback.ts";
import { AnswerView } from "./answer-view";
import { FeedbackPanel } from "./feedback-panel";
import { ProblemWorkspace } from "./problem-workspace";

const STEPS = [
  { level: "counterexample", more: "Show me where" },
  { level: "location", more: "Show me the fix" },
  { level: "repair", more: null },
] as const;

interface ProblemTrialProps {
  /** Sound, by `reviewProblem`. Give the component a new `key` for another problem. */
  spec: ProblemSpec;
  modelAnswer: Diagram | null;
  partialCredit: boolean;
  initial?: Diagram;
  onChange?: (answer: Diagram) => void;
  /** Offered once the answer is right. */
  whenCorrect?: ReactNode;
}

export function ModelAnswerButton({ given, modelAnswer }: { given: Given; modelAnswer: Diagram | null }): ReactNode {
  const trigger = (
    <Button icon={BookOpenCheck} disabled={!modelAnswer}>
      Model answer
    </Button>
  );
  return (
    <Dialog width="large" title="Model answer" trigger={trigger}>
      {modelAnswer && <AnswerView given={given} answer={modelAnswer} isModel />}
    </Dialog>
  );
}

/** A problem graded in the browser, with more help on request. Only for someone who may see its key. */
export function ProblemTrial(props: ProblemTrialProps): ReactNode {
  const { spec, modelAnswer, partialCredit, initial = EMPTY_DIAGRAM, onChange, whenCorrect } = props;
  const given = useMemo(() => givenOf(spec), [spec]);
  const session = useLocalSession(initial, onChange);
  const [checked, setChecked] = useState<{ answer: Diagram; grade: Grade; step: number }>();
  const [word, setWord] = useState<{ text: string }>();
  const workspace = useRef<HTMLDivElement>(null);
  const isCurrent = useSyncExternalStore(
    session.subscribe,
    () => checked !== undefined && isSameAnswer(session.get().diagram, checked.answer),
    () => false,
  );
  const feedback = useMemo(() => checked && disclose(checked.grade, STEPS[checked.step].level), [checked]);
  const hasPlaces = checked && checked.grade.misconceptions.length + checked.grade.repair.length > 0;

  function check(): void {
    const answer = session.get().diagram;
    setChecked({ answer, grade: gradeAnswer(spec, answer, { partialCredit }), step: 0 });
  }

  function play(text: string): void {
    setWord({ text });
    workspace.current?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  }

  return (
    <div className="flex min-h-0 flex-1 max-lg:flex-col">
      <div ref={workspace} className="min-w-0 shrink-0 max-lg:h-[max(34rem,calc(100dvh-9rem))] lg:flex-1">
        <ProblemWorkspace given={given} session={session} feedback={isCurrent ? feedback : undefined} word={word} />
      </div>
      <div className="flex shrink-0 flex-col gap-3 bg-surface p-4 max-lg:border-t lg:w-80 lg:overflow-y-auto lg:border-l">
        <div className="flex gap-2">
          <Button variant="primary" icon={CheckCheck} className="flex-1" onClick={check}>
            Check
          </Button>
          <ModelAnswerButton given={given} modelAnswer={modelAnswer} />
        </div>
        <WorkedSolutionLink given={given} />
        <section aria-label="Result" aria-live="polite" className="flex flex-col gap-3">
          {feedback ? (
            <FeedbackPanel feedback={feedback} onPlayWord={play} />
          ) : (
            <p className="text-muted text-sm">Check as often as you like. Nothing here is handed in or counts.</p>
          )}
          {feedback && !isCurrent && (
            <p className="text-[13px] text-muted">Your answer has changed since. Check it again.</p>
          )}
        </section>
        {hasPlaces && isCurrent && STEPS[checked.step].more && (
          <Button icon={Lightbulb} onClick={() => setChecked({ ...checked, step: checked.step + 1 })}>
            {STEPS[checked.step].more}
          </Button>
        )}
        {isCurrent && feedback?.verdict === "correct" && whenCorrect}
      </div>
    </div>
  );
}
