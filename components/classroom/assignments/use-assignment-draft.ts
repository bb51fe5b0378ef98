"use client";

import { useEffect, useEffectEvent, useRef, useState } from "react";
import { toast } from "sonner";
import { type Action, useAction } from "@/components/ui/use-action";
import type { AssignmentForm, SavedAssignment } from "@/lib/coursework/assignment-form.ts";
import { useLeaveGuard } from "./use-leave-guard";

/** A key names a problem on this page before the server has given it an id. */
export type DraftProblem = Omit<AssignmentForm["problems"][number], "id"> & { key: string };
export type Draft = Omit<AssignmentForm, "problems"> & { problems: DraftProblem[] };

export interface DraftOptions {
  assignmentId: string;
  form: AssignmentForm;
  version: number;
  isPublished: boolean;
  save: Action<
    { assignmentId: string; form: AssignmentForm; version: number | null; publish: boolean },
    SavedAssignment
  >;
}

export interface DraftState {
  draft: Draft;
  change: (update: (draft: Draft) => Partial<Draft>) => void;
  save: (how?: { publish?: boolean; overwrite?: boolean }) => Promise<SavedAssignment | null>;
  isDirty: boolean;
  busy: boolean;
  error: string | null;
}

/** What the server has, as far as this page knows. */
interface Stored {
  version: number;
  ids: ReadonlyMap<string, string | null>;
}

const AUTOSAVE_MS = 1_000;

/** By assignment: changes that were left without a chance to ask, as by the browser's Back. */
const setAside = new Map<string, { draft: Draft; stored: Stored }>();

/** An unpublished assignment saves itself. A published one waits to be told, since saving may regrade a class. */
export function useAssignmentDraft({ assignmentId, form, isPublished, ...options }: DraftOptions): DraftState {
  const [saved, setSaved] = useState<Draft>(() => ({
    ...form,
    problems: form.problems.map(({ id, ...problem }) => ({ ...problem, key: `${id}` })),
  }));
  const resumed = setAside.get(assignmentId);
  const [draft, setDraft] = useState(resumed?.draft ?? saved);
  const stored = useRef<Stored>(
    resumed?.stored ?? { version: options.version, ids: new Map(form.problems.map(({ id }) => [`${id}`, id])) },
  );
  useEffect(() => void setAside.delete(assignmentId), [assignmentId]);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const { run, busy, error } = useAction(options.save, { inlineError: true });
  const isDirty = draft !== saved;

  // One at a time, since each save needs the version and ids that the one before it got.
  const save: DraftState["save"] = ({ publish = false, overwrite = false } = {}) => {
    const result = queue.current.then(async () => {
      const problems = draft.problems.map(({ key, ...problem }) => ({
        ...problem,
        id: stored.current.ids.get(key) ?? null,
      }));
      const outcome = await run({
        assignmentId,
        form: { ...draft, problems },
        version: overwrite ? null : stored.current.version,
        publish,
      });
      if (!outcome.ok) return null;
      const { version, problemIds } = outcome.value;
      stored.current = { version, ids: new Map(draft.problems.map(({ key }, index) => [key, problemIds[index]])) };
      setSaved(draft);
      return outcome.value;
    });
    queue.current = result;
    return result;
  };

  const autosave = useEffectEvent(() => {
    if (isDirty && !isPublished) save();
  });
  // Each change starts the wait again.
  useEffect(() => {
    const timer = setTimeout(autosave, AUTOSAVE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  useLeaveGuard({
    unsaved: isDirty ? draft : null,
    saveNow: !isPublished && !error ? save : null,
    keep: () => {
      setAside.set(assignmentId, { draft, stored: stored.current });
      toast.warning(`Your changes to “${draft.title}” are not saved`, {
        description: "They wait under Edit until you close or reload this tab.",
        duration: 10_000,
      });
    },
  });

  return { draft, change: (update) => setDraft((old) => ({ ...old, ...update(old) })), save, isDirty, busy, error };
}
