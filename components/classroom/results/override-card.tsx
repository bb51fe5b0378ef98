"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { TextArea, TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Card } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import { type Action, useAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/text/count.ts";

interface OverrideCardProps {
  assignmentId: string;
  enrollmentId: string;
  computedPoints: number | null;
  /** Newest first. */
  history: readonly {
    id: string;
    points: number | null;
    comment: string;
    createdAt: Date;
    author: { name: string } | null;
  }[];
  record: Action<{ assignmentId: string; enrollmentId: string; points: number | null; comment: string }>;
}

export function OverrideCard({
  assignmentId,
  enrollmentId,
  computedPoints,
  history,
  ...actions
}: OverrideCardProps): ReactNode {
  const record = useAction(actions.record, { inlineError: true, success: "Saved" });
  const current = history.at(0);
  return (
    <Card title="Grade by hand" description="The student sees these, and a regrade leaves them.">
      <Form
        key={current?.id}
        error={record.error}
        onSubmit={(field) =>
          record.run({
            assignmentId,
            enrollmentId,
            points: field("points") === "" ? null : Number(field("points")),
            comment: field("comment"),
          })
        }
      >
        <TextField
          type="number"
          label="Points"
          name="points"
          min={0}
          step="any"
          defaultValue={current?.points ?? ""}
          hint={`Empty keeps the computed grade${computedPoints === null ? "" : `, ${computedPoints}`}.`}
        />
        <TextArea label="Comment" name="comment" rows={3} defaultValue={current?.comment} />
        <Button type="submit" variant="primary" className="self-start" busy={record.busy}>
          Save grade
        </Button>
      </Form>
      {current && (
        <ol aria-label="Changes by hand" className="flex flex-col gap-2 border-t pt-3 text-sm">
          {history.map(({ id, points, comment, createdAt, author }) => (
            <li key={id} className="wrap-anywhere">
              <span className="font-medium">{points === null ? "Computed grade" : countOf(points, "point")}</span>
              {comment && `: ${comment}`}
              <span className="block text-muted text-xs">
                {author?.name ?? "Former staff"}, <LocalTime time={createdAt} />
              </span>
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}
