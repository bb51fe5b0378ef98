"use client";

import { ChartBar, Ellipsis, Hand, Pencil, Plus, SearchX, Shuffle, Trash2, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/account/form-dialog";
import { Button } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { EmptyState, Notice } from "@/components/ui/status";
import type { GroupMember, GroupView } from "@/lib/roster/views.ts";
import { countOf } from "@/lib/text/count.ts";
import { usePagedSearch } from "../paged-search";
import { GROUP_GRID_CLASS, GroupCard, groupText } from "./group-card";
import {
  ChoosingDialog,
  EditGroupDialog,
  EditSharesDialog,
  type GroupActions,
  RandomGroupsDialog,
} from "./group-dialogs";

const SHOWN_NAMES = 12;

type Task = { kind: "new" | "random" | "choosing" } | { kind: "edit" | "shares" | "delete"; group: GroupView };

interface GroupBoardProps {
  courseId: string;
  groups: GroupView[];
  ungrouped: GroupMember[];
  sizeLimit: number | null;
  actions: GroupActions;
}

function TaskDialog({
  task,
  groups,
  ungrouped,
  sizeLimit,
  ...dialog
}: GroupBoardProps & { task: Task; onClose: () => void }): ReactNode {
  switch (task.kind) {
    case "new":
    case "edit":
      return (
        <EditGroupDialog
          {...dialog}
          group={task.kind === "edit" ? task.group : null}
          groups={groups}
          ungrouped={ungrouped}
        />
      );
    case "random": {
      const students = [...ungrouped, ...groups.flatMap(({ members }) => members)];
      return <RandomGroupsDialog {...dialog} hasGroups={groups.length > 0} students={students} />;
    }
    case "choosing":
      return <ChoosingDialog {...dialog} sizeLimit={sizeLimit} />;
    case "shares":
      return <EditSharesDialog {...dialog} group={task.group} />;
    case "delete":
      return (
        <FormDialog
          title={`Remove ${task.group.name}?`}
          description="Its members lose its canvases, with any work not yet submitted. Submissions and grades stay."
          submitLabel="Remove group"
          danger
          submit={() => dialog.actions.deleteGroup({ courseId: dialog.courseId, groupId: task.group.id })}
          onClose={dialog.onClose}
        />
      );
  }
}

function GroupMenu({ group, onTask }: { group: GroupView; onTask: (task: Task) => void }): ReactNode {
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${group.name}`} className="-mt-1.5 -mr-1.5" />}>
      <MenuItem icon={Pencil} onSelect={() => onTask({ kind: "edit", group })}>
        Edit members…
      </MenuItem>
      <MenuItem icon={ChartBar} onSelect={() => onTask({ kind: "shares", group })}>
        Share of the edits
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={Trash2} danger onSelect={() => onTask({ kind: "delete", group })}>
        Remove…
      </MenuItem>
    </Menu>
  );
}

/** The staff's view of a course's groups. */
export function GroupBoard(props: GroupBoardProps): ReactNode {
  const { groups, ungrouped, sizeLimit } = props;
  const [task, setTask] = useState<Task | null>(null);
  const { shown, searchField, more } = usePagedSearch(groups, groupText, "Search groups or students", 48);
  const names = ungrouped.slice(0, SHOWN_NAMES).map(({ name }) => name);
  return (
    <>
      <div className="flex flex-wrap justify-between gap-3">
        <div className="flex flex-wrap gap-2">
          <Button variant="primary" icon={Plus} onClick={() => setTask({ kind: "new" })}>
            New group
          </Button>
          <Button icon={Shuffle} onClick={() => setTask({ kind: "random" })}>
            Random groups
          </Button>
          <Button icon={Hand} onClick={() => setTask({ kind: "choosing" })}>
            {sizeLimit === null ? "Let students choose" : `Students choose, up to ${sizeLimit}`}
          </Button>
        </div>
        {groups.length > 0 && searchField}
      </div>
      {ungrouped.length > 0 && (
        <Notice title={`${countOf(ungrouped.length, "student")} without a group`}>
          {names.join(", ")}
          {ungrouped.length > names.length && ` and ${ungrouped.length - names.length} more`}
        </Notice>
      )}
      {groups.length === 0 && (
        <EmptyState icon={Users} title="No groups yet">
          A group shares one canvas, and one grade, on group assignments. Make groups by hand or at random, let students
          choose, or import a roster with a Group column.
        </EmptyState>
      )}
      {groups.length > 0 && shown.length === 0 && <EmptyState icon={SearchX} title="No group matches that search" />}
      <div className={GROUP_GRID_CLASS}>
        {shown.map((group) => (
          <GroupCard
            key={group.id}
            group={group}
            description={countOf(group.members.length, "member")}
            actions={<GroupMenu group={group} onTask={setTask} />}
          />
        ))}
      </div>
      {more}
      {task && <TaskDialog {...props} task={task} onClose={() => setTask(null)} />}
    </>
  );
}
