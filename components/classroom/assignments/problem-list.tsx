"use client";

import { ArrowDown, ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { ProblemAuthor } from "@/components/exercises/problem-author";
import { Button } from "@/components/ui/button";
import { Confirm } from "@/components/ui/dialog";
import { CONTROL_CLASS } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { Card } from "@/components/ui/layout";
import { MOST_PROBLEMS } from "@/lib/coursework/assignment-form.ts";
import { newId } from "@/lib/diagram/ids.ts";
import { blankProblem } from "@/lib/exercises/index.ts";
import type { DraftProblem, DraftState } from "./use-assignment-draft";

export function ProblemList({ draft: { problems }, change }: Pick<DraftState, "draft" | "change">): ReactNode {
  const edit = (update: (problems: DraftProblem[]) => DraftProblem[]): void =>
    change((draft) => ({ problems: update(draft.problems) }));
  const set = (key: string, part: Partial<DraftProblem>): void =>
    edit((all) => all.map((problem) => (problem.key === key ? { ...problem, ...part } : problem)));
  const swap = (a: number, b: number): void => edit((all) => all.with(a, all[b]).with(b, all[a]));
  const add = (): void =>
    edit((all) => [...all, { key: newId(), points: all.at(-1)?.points ?? 10, spec: blankProblem("nfa-to-dfa") }]);
  return (
    <>
      {problems.map(({ key, points, spec }, index) => (
        <Card
          key={key}
          title={`Problem ${index + 1}`}
          actions={
            <>
              <label className="flex items-center gap-2 font-medium text-sm">
                Points
                <input
                  type="number"
                  min={0}
                  step="any"
                  defaultValue={points}
                  className={`${CONTROL_CLASS} h-9 w-20 font-normal`}
                  onChange={(event) => set(key, { points: Number(event.target.value) })}
                />
              </label>
              {problems.length > 1 && (
                <div className="flex">
                  <IconButton
                    icon={ArrowUp}
                    label="Move up"
                    disabled={index === 0}
                    onClick={() => swap(index, index - 1)}
                  />
                  <IconButton
                    icon={ArrowDown}
                    label="Move down"
                    disabled={index === problems.length - 1}
                    onClick={() => swap(index, index + 1)}
                  />
                  <Confirm
                    danger
                    trigger={<IconButton icon={Trash2} label={`Remove problem ${index + 1}`} />}
                    title={`Remove problem ${index + 1}?`}
                    confirmLabel="Remove"
                    onConfirm={() => edit((all) => all.filter((problem) => problem.key !== key))}
                  />
                </div>
              )}
            </>
          }
        >
          <ProblemAuthor initial={spec} onChange={(changed) => set(key, { spec: changed })} />
        </Card>
      ))}
      <Button icon={Plus} className="self-start" disabled={problems.length >= MOST_PROBLEMS} onClick={add}>
        Add a problem
      </Button>
    </>
  );
}
