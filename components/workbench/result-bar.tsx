"use client";

import { ArrowRight, ChevronDown, ClipboardList, Save } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ExportMenu } from "@/components/files/export-menu";
import { type CreateDiagram, useCreateDiagram } from "@/components/live/free/new-diagram";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import { useNotation } from "@/components/ui/notation";
import { type Action, useAction } from "@/components/ui/use-action";
import type { ProblemSpec } from "@/lib/exercises/index.ts";
import { CONSTRUCTION_IDS, type ConstructionId, titleOf } from "@/lib/workbench/catalogue.ts";
import { type Job, jobOf } from "@/lib/workbench/job.ts";
import type { Lesson } from "@/lib/workbench/lesson.ts";

export interface Account {
  /** The courses that this person may add an assignment to. */
  readonly courses: readonly { readonly id: string; readonly name: string }[];
  readonly createDiagram: CreateDiagram;
  readonly createAssignment: Action<{ courseId: string; spec?: ProblemSpec }, string>;
}

const AFTER_A_DFA: ConstructionId[] = ["table-filling", "elimination", "run"];
const AFTER_MINIMIZING: ConstructionId[] = ["elimination", "machine-to-grammar", "run"];
const OTHERWISE: ConstructionId[] = ["subset", "elimination", "run"];
const LIKELY_NEXT: Partial<Record<ConstructionId, ConstructionId[]>> = {
  run: ["subset", "elimination"],
  subset: AFTER_A_DFA,
  product: AFTER_A_DFA,
  complement: AFTER_A_DFA,
  completion: AFTER_A_DFA,
  "table-filling": AFTER_MINIMIZING,
  hopcroft: AFTER_MINIMIZING,
  brzozowski: AFTER_MINIMIZING,
  elimination: ["thompson"],
  "grammar-type": ["grammar-to-machine"],
  "machine-to-grammar": ["grammar-type", "grammar-to-machine"],
};

function Keeping({
  account,
  lesson: { diagram, problem },
  title,
}: {
  account: Account;
  lesson: Lesson;
  title: string;
}): ReactNode {
  const router = useRouter();
  const save = useCreateDiagram(account.createDiagram);
  const assign = useAction(account.createAssignment, {
    keepPage: true,
    onSuccess: (id) => router.push(`/assignments/${id}/edit`),
  });
  return (
    <>
      {diagram && (
        <Button size="small" variant="ghost" icon={Save} busy={save.busy} onClick={() => save.run({ title, diagram })}>
          Save as a diagram
        </Button>
      )}
      {problem && account.courses.length > 0 && (
        <Menu
          trigger={
            <Button size="small" variant="ghost" icon={ClipboardList} busy={assign.busy}>
              Make an assignment
            </Button>
          }
        >
          {account.courses.map(({ id, name }) => (
            <MenuItem key={id} onSelect={() => assign.run({ courseId: id, spec: problem })}>
              In {name}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}

interface ResultBarProps {
  job: Job;
  lesson: Lesson;
  account: Account | null;
  onVisit: (job: Job) => void;
}

export function ResultBar({ job, lesson, account, onVisit }: ResultBarProps): ReactNode {
  const notation = useNotation();
  const { onward, diagram } = lesson;
  const title = titleOf(job.construction, notation);
  // The old input comes along as the second, so that a result can be compared with where it came from.
  const next = (id: ConstructionId): void => {
    if (onward) onVisit(jobOf(id, onward, { word: job.word, second: id === "compare" ? job.first : job.second }));
  };
  return (
    <div className="flex shrink-0 flex-wrap items-center justify-between gap-2">
      <fieldset
        aria-label="Go on with the result"
        disabled={!onward}
        className="flex min-w-0 flex-wrap items-center gap-1.5"
      >
        <span className="mr-1 text-muted text-sm">Go on with the result</span>
        {(LIKELY_NEXT[job.construction] ?? OTHERWISE).map((id) => (
          <Button key={id} size="small" icon={ArrowRight} onClick={() => next(id)}>
            {titleOf(id, notation)}
          </Button>
        ))}
        <Menu
          trigger={
            <Button size="small" variant="ghost" icon={ChevronDown}>
              More
            </Button>
          }
        >
          {CONSTRUCTION_IDS.map((id) => (
            <MenuItem key={id} onSelect={() => next(id)}>
              {titleOf(id, notation)}
            </MenuItem>
          ))}
        </Menu>
      </fieldset>
      <div className="flex flex-wrap items-center gap-1">
        {account ? (
          <Keeping account={account} lesson={lesson} title={title} />
        ) : (
          diagram && (
            <Button
              size="small"
              variant="ghost"
              icon={Save}
              onClick={() => location.assign(`/sign-in?next=${encodeURIComponent(wayBack())}`)}
            >
              Sign in to save
            </Button>
          )
        )}
        {diagram && <ExportMenu diagram={diagram} name={title} />}
      </div>
    </div>
  );
}

const LONGEST_WAY_BACK = 2_000;

/** Proxies refuse long addresses; the browser's Back still leads to a large input. */
function wayBack(): string {
  return location.hash.length <= LONGEST_WAY_BACK ? `/workbench${location.hash}` : "/workbench";
}
