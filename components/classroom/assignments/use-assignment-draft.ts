"use client";

import { useEffect, useEffectEvent, useRef, useState } from "react";
import { type Action, useAction } from "@/components/ui/use-action";
import type { AssignmentForm, SavedAssignment } from "@/lib/coursework/assignment-form.ts";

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

const AUTOSAVE_MS = 1_000;

/** An unpublished assignment saves itself. A published one waits to be told, since saving may regrade a class. */
export function useAssignmentDraft({ assignmentId, form, isPublished, ...options }: DraftOptions): DraftState {
  const [draft, setDraft] = useState<Draft>(() => ({
    ...form,
    problems: form.problems.map(({ id, ...problem }) => ({ ...problem, key: `${id}` })),
  }));
  const [saved, setSaved] = useState(draft);
  const stored = useRef({ version: options.version, ids: new Map(form.problems.map(({ id }) => [`${id}`, id])) });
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

  useLeaveGuard(isDirty, !isPublished && !error ? save : null);

  return { draft, change: (update) => setDraft((old) => ({ ...old, ...update(old) })), save, isDirty, busy, error };
}

/** Following a link saves what can be saved, and otherwise asks first. So does closing the tab. */
function useLeaveGuard(isDirty: boolean, saveNow: (() => unknown) | null): void {
  const onClick = useEffectEvent((event: MouseEvent) => {
    if (!(event.target instanceof Element && event.target.closest("a[href^='/']"))) return;
    if (saveNow) saveNow();
    else if (!confirm("Leave without saving your changes?")) event.preventDefault();
  });
  useEffect(() => {
    if (!isDirty) return;
    const listening = new AbortController();
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal: listening.signal });
    window.addEventListener("click", onClick, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isDirty]);
}
