"use client";

import { Ellipsis, KeyRound, Link2, Merge, Pencil, SearchX, Undo2, Unlink, UserCog, UserMinus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { IconButton } from "@/components/ui/icon-button";
import { Table } from "@/components/ui/layout";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { Badge, EmptyState } from "@/components/ui/status";
import { Segmented } from "@/components/ui/tabs";
import { useAction } from "@/components/ui/use-action";
import { type Member, ROLE_LABELS } from "@/lib/roster/views.ts";
import { usePagedSearch } from "../paged-search";
import { contactOf, MemberDialog, type MemberTask } from "./member-dialogs";
import type { PeopleActions } from "./people-actions";

const VIEWS: Record<string, (member: Member) => boolean> = {
  Everyone: ({ status }) => status !== "dropped",
  Staff: ({ role, status }) => role !== "student" && status !== "dropped",
  "Not joined": ({ status }) => status === "waiting",
  Dropped: ({ status }) => status === "dropped",
};

const textOf = ({ name, email, username, studentId, section, group }: Member): string =>
  [name, email, username, studentId, section, group].join(" ");

const isOffRoster = (member: Member): boolean =>
  member.role === "student" && member.status === "joined" && !member.onRoster;

function Standing({ member, hasRoster }: { member: Member; hasRoster: boolean }): ReactNode {
  if (member.status === "dropped") return <Badge tone="danger">Dropped</Badge>;
  if (member.status === "waiting") return <Badge>{member.hasLink ? "Link not used yet" : "Not joined"}</Badge>;
  if (member.role !== "student") return <Badge tone="accent">{ROLE_LABELS[member.role]}</Badge>;
  return hasRoster && !member.onRoster ? (
    <Badge tone="warning">Not on roster</Badge>
  ) : (
    <Badge tone="success">Student</Badge>
  );
}

interface MemberMenuProps {
  member: Member;
  canMerge: boolean;
  onTask: (task: MemberTask) => void;
  onRestore: () => void;
}

function MemberMenu({ member, canMerge, onTask, onRestore }: MemberMenuProps): ReactNode {
  const { status, isYou } = member;
  const tasks = [
    { task: "link", icon: Link2, label: "Personal link…", applies: status === "waiting" },
    { task: "merge", icon: Merge, label: "Merge with roster place…", applies: canMerge && isOffRoster(member) },
    { task: "details", icon: Pencil, label: "Edit details…", applies: true },
    { task: "role", icon: UserCog, label: "Change role…", applies: status === "joined" },
    {
      task: "reset",
      icon: KeyRound,
      label: "Reset password…",
      applies: status === "joined" && member.role !== "instructor",
    },
    {
      task: "detach",
      icon: Unlink,
      label: "Detach account…",
      applies: status === "joined" && member.role === "student" && member.onRoster,
    },
  ] as const;
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${member.name}`} />}>
      {tasks
        .filter(({ applies }) => applies)
        .map(({ task, icon, label }) => (
          <MenuItem key={task} icon={icon} onSelect={() => onTask(task)}>
            {label}
          </MenuItem>
        ))}
      <MenuSeparator />
      {status === "dropped" ? (
        <MenuItem icon={Undo2} onSelect={onRestore}>
          Restore
        </MenuItem>
      ) : (
        <MenuItem icon={UserMinus} danger onSelect={() => onTask("drop")}>
          {isYou ? "Leave course…" : "Drop…"}
        </MenuItem>
      )}
    </Menu>
  );
}

interface MemberTableProps {
  courseId: string;
  members: Member[];
  canManage: boolean;
  actions: PeopleActions;
}

export function MemberTable({ courseId, members, canManage, actions }: MemberTableProps): ReactNode {
  const [view, setView] = useState("Everyone");
  const [open, setOpen] = useState<{ task: MemberTask; member: Member } | null>(null);
  const restore = useAction(actions.restore, { success: "Restored" });
  const inView = useMemo(() => members.filter(VIEWS[view]), [members, view]);
  const { shown, searchField, more } = usePagedSearch(inView, textOf, "Search people");
  const waiting = members.filter(VIEWS["Not joined"]);
  const hasRoster = members.some((member) => member.onRoster);
  const columns = (
    [
      { field: "studentId", label: "Student ID" },
      { field: "section", label: "Section" },
      { field: "group", label: "Group" },
    ] as const
  ).filter(({ field }) => members.some((member) => member[field]));
  const views = Object.entries(VIEWS).map(([name, holds]) => ({
    value: name,
    label: `${name} ${members.filter(holds).length}`,
  }));

  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Segmented label="Show" value={view} options={views} onChange={setView} />
        {searchField}
      </div>
      {shown.length === 0 ? (
        <EmptyState icon={SearchX} title={inView.length === 0 ? "Nobody here" : "Nobody matches that search"} />
      ) : (
        <Table label="People">
          <thead>
            <tr>
              <th>Name</th>
              {columns.map(({ label }) => (
                <th key={label} className="max-md:hidden">
                  {label}
                </th>
              ))}
              <th>Status</th>
              {canManage && (
                <th>
                  <span className="sr-only">Actions</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map((member) => (
              <tr key={member.id}>
                <th scope="row" className="wrap-anywhere">
                  {member.name}
                  {member.isYou && <span className="font-normal text-muted"> (you)</span>}
                  <div className="font-normal text-[13px] text-muted">{contactOf(member)}</div>
                </th>
                {columns.map(({ field }) => (
                  <td key={field} className="wrap-anywhere tabular-nums max-md:hidden">
                    {member[field]}
                  </td>
                ))}
                <td>
                  <Standing member={member} hasRoster={hasRoster} />
                </td>
                {canManage && (
                  <td className="w-0">
                    <MemberMenu
                      member={member}
                      canMerge={waiting.length > 0}
                      onTask={(task) => setOpen({ task, member })}
                      onRestore={() => restore.run({ enrollmentId: member.id })}
                    />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {more}
      {open && (
        <MemberDialog {...open} waiting={waiting} courseId={courseId} actions={actions} onClose={() => setOpen(null)} />
      )}
    </div>
  );
}
