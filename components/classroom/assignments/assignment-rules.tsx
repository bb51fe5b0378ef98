"use client";

import type { ChangeEvent, ReactNode } from "react";
import { Checkbox, SelectField, TextField } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import type { FeedbackLevel } from "@/lib/grading/feedback.ts";
import type { Draft, DraftState } from "./use-assignment-draft";

const FEEDBACK_CHOICES: Record<FeedbackLevel, string> = {
  none: "Nothing until it closes",
  verdict: "Right or wrong",
  counterexample: "A word that it gets wrong",
  location: "Also where the mistake is",
  repair: "Also how to repair it",
};

type TextKey = "opensAt" | "dueAt" | "lateUntil" | "countedAttempt" | "feedbackLevel";

export function AssignmentRules({
  draft,
  change,
  timeZone,
}: Pick<DraftState, "draft" | "change"> & { timeZone: string }): ReactNode {
  const set = (part: Partial<Draft>): void => change(() => part);
  const bind = (key: TextKey) => ({
    value: draft[key],
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => set({ [key]: event.target.value }),
  });
  return (
    <div className="grid items-start gap-6 md:grid-cols-2">
      <Card title="When" description={`In the course's time zone, ${timeZone}. Students see these in their own.`}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField type="datetime-local" label="Opens" hint="Empty: once published" {...bind("opensAt")} />
          <TextField type="datetime-local" label="Due" hint="To the end of that minute" {...bind("dueAt")} />
          <TextField type="datetime-local" label="Late work until" hint="Empty: none is taken" {...bind("lateUntil")} />
          <TextField
            type="number"
            label="Late penalty (%)"
            min={0}
            max={100}
            defaultValue={draft.latePenaltyPercent}
            disabled={draft.lateUntil === ""}
            onChange={(event) => set({ latePenaltyPercent: Number(event.target.value) })}
          />
        </div>
      </Card>
      <Card title="Grading">
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            type="number"
            label="Attempts for each problem"
            placeholder="No limit"
            min={1}
            defaultValue={draft.attemptLimit ?? ""}
            onChange={({ target }) => set({ attemptLimit: target.value === "" ? null : Number(target.value) })}
          />
          <SelectField label="Attempt that counts" {...bind("countedAttempt")}>
            <option value="best">The best</option>
            <option value="latest">The latest</option>
          </SelectField>
        </div>
        <SelectField label="Feedback" {...bind("feedbackLevel")}>
          {Object.entries(FEEDBACK_CHOICES).map(([level, label]) => (
            <option key={level} value={level}>
              {label}
            </option>
          ))}
        </SelectField>
        <Checkbox
          label="Partial credit"
          hint="A wrong answer earns up to 90%, by how near it comes."
          checked={draft.partialCredit}
          onChange={(event) => set({ partialCredit: event.target.checked })}
        />
      </Card>
    </div>
  );
}
