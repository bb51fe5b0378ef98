"use client";

import { type ReactNode, useEffect, useState } from "react";
import { FormDialog } from "@/components/account/form-dialog";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox, TextField } from "@/components/ui/field";
import { Loading, Notice, ProgressBar } from "@/components/ui/status";
import type { Action } from "@/components/ui/use-action";
import type { Outcome } from "@/lib/outcome.ts";
import type { EditShare, GroupMember, GroupView } from "@/lib/roster/views.ts";
import { countOf } from "@/lib/text/count.ts";
import { usePagedSearch } from "../paged-search";

export interface GroupActions {
  editGroup: Action<{ courseId: string; groupId?: string; name?: string; add: string[]; remove: string[] }>;
  deleteGroup: Action<{ courseId: string; groupId: string }>;
  dealRandomGroups: Action<{
    courseId: string;
    size: number;
    everyone: boolean;
    withinSections: boolean;
    joinedOnly: boolean;
  }>;
  allowChoosing: Action<{ courseId: string; sizeLimit: number | null }>;
  readEditShares: Action<{ courseId: string; groupId: string }, EditShare[]>;
}

interface DialogProps {
  courseId: string;
  actions: GroupActions;
  onClose: () => void;
}

interface EditGroupProps extends DialogProps {
  /** Null for a new one. */
  group: GroupView | null;
  groups: GroupView[];
  ungrouped: GroupMember[];
}

type Candidate = GroupMember & { elsewhere?: string };

const textOf = ({ name, section, elsewhere }: Candidate): string => [name, section, elsewhere].join(" ");

export function EditGroupDialog({ group, groups, ungrouped, courseId, actions, onClose }: EditGroupProps): ReactNode {
  const before = group?.members.map(({ id }) => id) ?? [];
  const [chosen, setChosen] = useState(before);
  // Fixed on opening, so that rows do not move under the pointer while others are arranging too.
  const [candidates] = useState<Candidate[]>(() => [
    ...(group?.members ?? []),
    ...ungrouped,
    ...groups
      .filter(({ id }) => id !== group?.id)
      .flatMap(({ name, members }) => members.map((member) => ({ ...member, elsewhere: name }))),
  ]);
  const { shown, searchField, more } = usePagedSearch(candidates, textOf, "Search students");
  return (
    <FormDialog
      title={group ? `Edit ${group.name}` : "New group"}
      description="A student who moves loses the old group's canvases at once, and keeps the grades already earned."
      submitLabel="Save group"
      submit={(field) =>
        actions.editGroup({
          courseId,
          groupId: group?.id,
          name: field("name").trim() || undefined,
          add: chosen.filter((id) => !before.includes(id)),
          remove: before.filter((id) => !chosen.includes(id)),
        })
      }
      onClose={onClose}
    >
      <TextField
        label="Group name"
        name="name"
        defaultValue={group?.name}
        placeholder="Numbered if left empty"
        maxLength={200}
      />
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p role="status" className="font-medium text-sm">
          {countOf(chosen.length, "member")}
        </p>
        {searchField}
      </div>
      <div className="wrap-anywhere flex h-64 flex-col gap-1.5 overflow-y-auto rounded-lg border p-3">
        {shown.map(({ id, name, section, elsewhere }) => (
          <Checkbox
            key={id}
            label={name}
            hint={[elsewhere && `In ${elsewhere}`, section].filter(Boolean).join(" · ")}
            checked={chosen.includes(id)}
            onChange={({ target }) =>
              setChosen(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
            }
          />
        ))}
        {shown.length === 0 && <p className="m-auto text-muted text-sm">No students found.</p>}
        {more}
      </div>
    </FormDialog>
  );
}

interface RandomGroupsProps extends DialogProps {
  hasGroups: boolean;
  students: GroupMember[];
}

export function RandomGroupsDialog({ hasGroups, students, courseId, actions, onClose }: RandomGroupsProps): ReactNode {
  return (
    <FormDialog
      title="Random groups"
      description="Students without a group are dealt into new ones, as evenly as possible and with nobody left alone."
      submitLabel="Make groups"
      success="Groups made"
      submit={(field) =>
        actions.dealRandomGroups({
          courseId,
          size: Number(field("size")),
          everyone: field("everyone") !== "",
          withinSections: field("sections") !== "",
          joinedOnly: field("joined") !== "",
        })
      }
      onClose={onClose}
    >
      <TextField label="Students in a group" name="size" type="number" min={2} defaultValue={3} required />
      {students.some(({ hasJoined }) => !hasJoined) && (
        <Checkbox name="joined" label="Leave out students who have not joined yet" />
      )}
      {students.some(({ section }) => section !== students[0].section) && (
        <Checkbox name="sections" label="Keep each group within one section" defaultChecked />
      )}
      {hasGroups && (
        <Checkbox
          name="everyone"
          label="Replace the groups there are"
          hint="Grades stay. Students lose their group's canvases, with any work not yet submitted."
        />
      )}
    </FormDialog>
  );
}

export function ChoosingDialog({
  sizeLimit,
  courseId,
  actions,
  onClose,
}: DialogProps & { sizeLimit: number | null }): ReactNode {
  const [allowed, setAllowed] = useState(true);
  return (
    <FormDialog
      title="Students' own choice"
      description="So that nobody visits a group to copy from it, students cannot leave one that has begun to draw, or join one that has submitted."
      submitLabel="Save"
      submit={(field) => actions.allowChoosing({ courseId, sizeLimit: allowed ? Number(field("size")) : null })}
      onClose={onClose}
    >
      <Checkbox
        label="Students may start, join and leave groups"
        checked={allowed}
        onChange={({ target }) => setAllowed(target.checked)}
      />
      <TextField
        label="Largest group"
        name="size"
        type="number"
        min={2}
        defaultValue={sizeLimit ?? 4}
        disabled={!allowed}
        required
      />
    </FormDialog>
  );
}

function Shares({ shares }: { shares: EditShare[] }): ReactNode {
  const total = shares.reduce((sum, { edits }) => sum + edits, 0);
  if (total === 0) return <Notice>This group has not drawn anything yet.</Notice>;
  return (
    <ul className="flex flex-col gap-3 text-sm">
      {shares.map(({ id, name, edits, isMember }) => (
        <li key={id} className="space-y-1">
          <div className="flex justify-between gap-3">
            <span className="wrap-anywhere">
              {name}
              {!isMember && <span className="text-muted"> (not in the group)</span>}
            </span>
            <span className="shrink-0 text-muted tabular-nums">
              {countOf(edits, "edit")} · {Math.round((100 * edits) / total)}%
            </span>
          </div>
          <ProgressBar label={name} value={edits} max={total} />
        </li>
      ))}
    </ul>
  );
}

export function EditSharesDialog({ group, courseId, actions, onClose }: DialogProps & { group: GroupView }): ReactNode {
  const [outcome, setOutcome] = useState<Outcome<EditShare[]> | null>(null);
  const [read] = useState(() => actions.readEditShares);
  useEffect(() => {
    read({ courseId, groupId: group.id }).then(setOutcome, () =>
      setOutcome({ ok: false, error: "The server could not be reached." }),
    );
  }, [read, courseId, group.id]);
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={`Edits in ${group.name}`}
      description="Over all its canvases. This counts who drew, not who thought of it."
    >
      {!outcome ? (
        <Loading />
      ) : outcome.ok ? (
        <Shares shares={outcome.value} />
      ) : (
        <Notice tone="danger">{outcome.error}</Notice>
      )}
    </Dialog>
  );
}
