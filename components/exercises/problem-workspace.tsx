"use client";

import { clsx } from "clsx";
import { type ReactNode, useMemo } from "react";
import { DiagramEditor } from "@/components/canvas/diagram-editor";
import { Markdown } from "@/components/ui/markdown";
import { useNotation } from "@/components/ui/notation";
import { Badge } from "@/components/ui/status";
import { sortAlphabet } from "@/lib/automata/symbols.ts";
import type { DiagramSession, Presence } from "@/lib/diagram/session.ts";
import type { Given } from "@/lib/exercises/index.ts";
import type { Feedback } from "@/lib/grading/feedback.ts";
import { TypedAnswer } from "./forms/typed-answer";
import { GivenView } from "./given-view";
import { flagsOf, marksOf } from "./marks";
import { inNotation, rulesOf } from "./wording";

interface ProblemWorkspaceProps {
  given: Given;
  session: DiagramSession;
  presence?: Presence;
  /** Its places are marked. Pass it only while the answer is the one that it is about. */
  feedback?: Feedback;
  /** A new object plays that word. */
  word?: { text: string };
  toolbarEnd?: ReactNode;
}

function Scroller({
  label,
  className,
  children,
}: {
  label: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section aria-label={label} tabIndex={0} className={clsx("-outline-offset-2 relative overflow-auto", className)}>
      {children}
    </section>
  );
}

function Statement({ given, children }: { given: Given; children: ReactNode }): ReactNode {
  const notation = useNotation();
  return (
    <Scroller label="Problem" className="max-h-[35%] shrink-0 space-y-1.5 border-b bg-surface px-4 py-2.5">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1.5">
        <p className="mr-1 font-medium text-sm">{inNotation(given.prompt, notation)}</p>
        {given.form.type !== "drawing" && given.alphabet.length > 0 && (
          <Badge className="wrap-anywhere max-w-full whitespace-normal!">
            Σ = {`{${sortAlphabet(given.alphabet).join(", ")}}`}
          </Badge>
        )}
        {rulesOf(given).map((rule) => (
          <Badge key={rule}>{inNotation(rule, notation)}</Badge>
        ))}
        {children && <div className="ml-auto flex items-center gap-1">{children}</div>}
      </div>
      {given.description.trim() !== "" && <Markdown text={given.description} />}
    </Scroller>
  );
}

/** A problem and the place to answer it, for every kind of exercise. It fills its parent. */
export function ProblemWorkspace({
  given,
  session,
  presence,
  feedback,
  word,
  toolbarEnd,
}: ProblemWorkspaceProps): ReactNode {
  const notation = useNotation();
  const marks = useMemo(() => marksOf(feedback, notation), [feedback, notation]);
  const { form, machines, expression, grammar } = given;
  const isDrawn = form.type === "drawing";
  // The editor shows this one itself, and plays words on it beside the drawing.
  const counterpart = isDrawn && form.sameLanguageAsGiven ? machines?.[0].diagram : undefined;
  const hasPane = !counterpart && (machines ?? expression ?? grammar) !== undefined;

  return (
    <div className="@container flex h-full min-h-0 flex-col">
      <Statement given={given}>{!isDrawn && toolbarEnd}</Statement>
      <div className={clsx("flex min-h-0 flex-1 flex-col", expression === undefined && "@3xl:flex-row")}>
        {hasPane && (
          <Scroller
            label="Given"
            className={clsx(
              "max-h-[45%] shrink-0 border-b bg-canvas px-4 py-3",
              expression === undefined && "@3xl:max-h-none @3xl:border-r @3xl:border-b-0",
              expression === undefined && (isDrawn ? "@3xl:w-1/3" : "@3xl:w-[45%]"),
            )}
          >
            <GivenView given={given} />
          </Scroller>
        )}
        {isDrawn ? (
          <div className="min-h-0 min-w-0 flex-1">
            <DiagramEditor
              session={session}
              presence={presence}
              kind={form.machine}
              alphabet={given.alphabet}
              given={counterpart}
              marks={marks}
              mustBeComplete={form.complete}
              word={word}
              toolbarEnd={toolbarEnd}
            />
          </div>
        ) : (
          <Scroller label="Answer" className="min-h-0 min-w-0 flex-1 bg-surface p-4">
            <TypedAnswer given={given} session={session} flags={flagsOf(marks)} word={word} />
          </Scroller>
        )}
      </div>
    </div>
  );
}
