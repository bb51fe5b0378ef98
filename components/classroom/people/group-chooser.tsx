"use client";

import { Plus, Users } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useMemo } from "react";
import { Button } from "@/components/ui/button";
import { Badge, EmptyState, Notice } from "@/components/ui/status";
import { type Action, useAction } from "@/components/ui/use-action";
import type { GroupChoice } from "@/lib/roster/views.ts";
import { usePagedSearch } from "../paged-search";
import { GROUP_GRID_CLASS, GroupCard, groupText } from "./group-card";

type Choice = { id: string } | "new" | "none";

interface GroupChooserProps extends GroupChoice {
  courseId: string;
  choose: Action<{ courseId: string; choice: Choice }>;
}

/** A student's view: their own group and, while they may still choose, the others. */
export function GroupChooser({
  courseId,
  groups,
  ownGroupId,
  sizeLimit,
  mayChoose,
  choose,
}: GroupChooserProps): ReactNode {
  const router = useRouter();
  const { run, busy } = useAction(choose, { keepPage: true });
  const own = groups.find(({ id }) => id === ownGroupId);
  const others = useMemo(
    () => groups.filter(({ id }) => id !== ownGroupId).sort((a, b) => Number(b.isOpen) - Number(a.isOpen)),
    [groups, ownGroupId],
  );
  const { shown, searchField, more } = usePagedSearch(others, groupText, "Search groups or classmates", 48);
  // A refusal means that the list is out of date, so it is fetched again either way.
  const pick = (choice: Choice) => () => busy || run({ courseId, choice }).then(() => router.refresh());

  if (!own && !mayChoose) {
    return (
      <EmptyState icon={Users} title="You are not in a group">
        In this course the staff make the groups. Yours will appear here.
      </EmptyState>
    );
  }
  return (
    <>
      {own && (
        <div className={GROUP_GRID_CLASS}>
          <GroupCard
            group={own}
            description="Your group"
            actions={
              mayChoose && (
                <Button size="small" onClick={pick("none")}>
                  Leave
                </Button>
              )
            }
          />
        </div>
      )}
      {sizeLimit !== null && (
        <Notice>
          {mayChoose
            ? `Groups have up to ${sizeLimit} members. Gather yours first: nobody can leave once it has begun to draw, or join once it has submitted.`
            : "Your group has begun its work, so only the staff can move you now."}
        </Notice>
      )}
      {mayChoose && (
        <div className="flex flex-wrap justify-between gap-3">
          <Button variant={own ? "secondary" : "primary"} icon={Plus} onClick={pick("new")}>
            Start a new group
          </Button>
          {others.length > 0 && searchField}
        </div>
      )}
      <div className={GROUP_GRID_CLASS}>
        {shown.map((group) => (
          <GroupCard
            key={group.id}
            group={group}
            description={`${group.members.length} of ${sizeLimit}`}
            actions={
              group.isOpen ? (
                <Button size="small" aria-label={`Join ${group.name}`} onClick={pick({ id: group.id })}>
                  Join
                </Button>
              ) : (
                <Badge>{group.members.length >= (sizeLimit ?? 0) ? "Full" : "Closed"}</Badge>
              )
            }
          />
        ))}
      </div>
      {more}
    </>
  );
}
