"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { AnswerView } from "@/components/exercises/answer-view";
import { FeedbackPanel } from "@/components/exercises/feedback-panel";
import { Button } from "@/components/ui/button";
import { TextArea } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Card } from "@/components/ui/layout";
import { type Action, useAction } from "@/components/ui/use-action";
import type { Mistake } from "@/lib/coursework/insight.ts";
import { ProjectButton } from "../projector";

interface MistakeCardProps {
  assignmentId: string;
  problemId: string;
  mistake: Mistake;
  comment: Action<{ problemId: string; mistakeKey: string; text: string }>;
}

export function MistakeCard({ assignmentId, problemId, mistake, ...actions }: MistakeCardProps): ReactNode {
  const { key, studentCount, fixedCount, students, given, answer, feedback } = mistake;
  const comment = useAction(actions.comment, { inlineError: true, success: "Comment saved" });
  return (
    <Card
      title={studentCount === 1 ? "1 student made this mistake" : `${studentCount} students made this same mistake`}
      description={
        fixedCount > 0 ? `${fixedCount} got it right in the end. One of the answers:` : "One of the answers:"
      }
      actions={<ProjectButton given={given} answer={answer} />}
    >
      <div className="grid items-start gap-4 md:grid-cols-[1fr_22rem]">
        <div className="flex min-w-0 flex-col gap-4">
          <div className="rounded-lg border bg-canvas p-2 [&_svg]:max-h-72">
            <AnswerView given={given} answer={answer} feedback={feedback} />
          </div>
          <Form
            error={comment.error}
            className="flex flex-col gap-2"
            onSubmit={(field) => comment.run({ problemId, mistakeKey: key, text: field("text") })}
          >
            <TextArea
              label="One comment for all of them"
              name="text"
              rows={2}
              defaultValue={mistake.comment}
              placeholder="It also reaches anyone who makes this mistake later."
            />
            <Button type="submit" size="small" className="self-start" busy={comment.busy}>
              Save comment
            </Button>
          </Form>
        </div>
        <div className="flex flex-col gap-3">
          <FeedbackPanel feedback={feedback} />
          <details className="text-sm">
            <summary className="font-medium text-accent">Who</summary>
            <ul className="mt-1 flex flex-wrap gap-x-3">
              {students.map(({ id, name }) => (
                <li key={id}>
                  <Link
                    href={`/assignments/${assignmentId}/students/${id}`}
                    prefetch={false}
                    className="link inline-block py-0.5"
                  >
                    {name}
                  </Link>
                </li>
              ))}
              {studentCount > students.length && (
                <li className="py-0.5 text-muted">and {studentCount - students.length} more</li>
              )}
            </ul>
          </details>
        </div>
      </div>
    </Card>
  );
}
