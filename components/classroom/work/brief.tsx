import { BookOpenCheck, Users } from "lucide-react";
import type { ReactNode } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { inNotation } from "@/components/exercises/wording";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Markdown } from "@/components/ui/markdown";
import { Notice } from "@/components/ui/status";
import { WorkedSolutionLink } from "@/components/workbench/worked-solution-link";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Given } from "@/lib/exercises/index.ts";
import type { Notation } from "@/lib/notation.ts";
import { countOf } from "@/lib/text/count.ts";

interface BriefProps {
  given: Given;
  notation: Notation;
  points: number;
  instructions: string;
  isGroupWork: boolean;
  groupName: string | null;
  memberNames: readonly string[];
  solution: { modelAnswer: Diagram | null } | null;
}

/** What is asked, of whom, and once it is released, the solution. */
export function Brief({
  given,
  notation,
  points,
  instructions,
  isGroupWork,
  groupName,
  memberNames,
  solution,
}: BriefProps): ReactNode {
  return (
    <section className="flex flex-col gap-2">
      <div className="flex items-baseline justify-between gap-2">
        <h2 className="font-semibold text-sm">{inNotation(given.title, notation)}</h2>
        <span className="shrink-0 text-[13px] text-muted">{countOf(points, "point")}</span>
      </div>
      {instructions.trim() !== "" && <Markdown text={instructions} />}
      {groupName !== null && (
        <p className="wrap-anywhere flex gap-2 text-[13px] text-muted">
          <Users aria-hidden className="mt-0.5 size-4 shrink-0" />
          <span>
            {groupName}: {memberNames.join(", ")}. A submission counts for everyone.
          </span>
        </p>
      )}
      {isGroupWork && groupName === null && (
        <Notice>This is group work, but you are not in a group yet. Until you are, you work alone.</Notice>
      )}
      {solution?.modelAnswer && (
        <Dialog width="large" title="Model answer" trigger={<Button icon={BookOpenCheck}>Model answer</Button>}>
          <AnswerView given={given} answer={solution.modelAnswer} isModel />
        </Dialog>
      )}
      {solution && <WorkedSolutionLink given={given} />}
    </section>
  );
}
