"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Checkbox, TextArea, TextField } from "@/components/ui/field";
import { Card, Page } from "@/components/ui/layout";
import { Loading, Notice } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import { EDIT_CONFLICT } from "@/lib/coursework/assignment-form.ts";
import { countOf } from "@/lib/text/count.ts";
import { AssignmentRules } from "./assignment-rules";
import { ProblemList } from "./problem-list";
import { type DraftOptions, useAssignmentDraft } from "./use-assignment-draft";

const Markdown = dynamic(() => import("@/components/ui/markdown").then((module) => module.Markdown), { ssr: false });

export function AssignmentEditor({ timeZone, ...options }: DraftOptions & { timeZone: string }): ReactNode {
  const router = useRouter();
  const hydrated = useHydrated();
  const { draft, change, save, isDirty, busy, error } = useAssignmentDraft(options);
  const { isPublished } = options;
  if (!hydrated) return <Loading />;

  async function publish(): Promise<void> {
    const saved = await save({ publish: true });
    if (!saved) return;
    toast.success(
      saved.regradeCount > 0
        ? `Saved. Regrading ${countOf(saved.regradeCount, "attempt")}.`
        : isPublished
          ? "Saved"
          : "Published",
    );
    if (saved.regradeCount > 0 || !isPublished) router.push(`/assignments/${options.assignmentId}/results`);
  }

  const draftState = isDirty ? "Saving the draft…" : "Draft saved. Students cannot see it yet.";
  const publishedState = isDirty
    ? "Not saved yet. A changed key regrades every attempt."
    : "Saved. Students see this version.";
  return (
    <>
      <Page>
        <Card>
          <TextField
            label="Title"
            maxLength={200}
            value={draft.title}
            onChange={({ target: { value } }) => change(() => ({ title: value }))}
          />
          <div className="grid gap-4 md:grid-cols-2">
            <TextArea
              label="Instructions"
              hint="Markdown, with maths between dollar signs: $\Sigma = \{a, b\}$"
              value={draft.instructions}
              onChange={({ target: { value } }) => change(() => ({ instructions: value }))}
            />
            <div className="flex min-w-0 flex-col gap-1.5">
              <p className="font-medium text-sm">As students see them</p>
              <div className="min-h-24 rounded-lg bg-page px-3 py-2">
                {draft.instructions.trim() ? (
                  <Markdown text={draft.instructions} />
                ) : (
                  <p className="text-muted text-sm">Each problem also states its own task.</p>
                )}
              </div>
            </div>
          </div>
          <Checkbox
            label="Group work"
            hint="Each group shares one canvas and one grade. Make the groups on the course's Groups tab."
            checked={draft.groupWork}
            onChange={({ target: { checked } }) => change(() => ({ groupWork: checked }))}
          />
        </Card>
        <ProblemList draft={draft} change={change} />
        <AssignmentRules draft={draft} change={change} timeZone={timeZone} />
      </Page>
      <div className="sticky bottom-0 z-20 mt-auto border-t bg-surface">
        <div className="mx-auto flex max-w-6xl items-center justify-end gap-3 px-4 py-2.5 sm:px-6">
          {error ? (
            <Notice tone="danger" className="flex-1">
              Not saved. {error}
            </Notice>
          ) : (
            <p className="flex-1 text-muted text-sm">{isPublished ? publishedState : draftState}</p>
          )}
          {error === EDIT_CONFLICT && <Button onClick={() => save({ overwrite: true })}>Keep mine</Button>}
          <Button variant="primary" busy={busy && isPublished} disabled={isPublished && !isDirty} onClick={publish}>
            {isPublished ? "Save changes" : "Publish"}
          </Button>
        </div>
      </div>
    </>
  );
}
