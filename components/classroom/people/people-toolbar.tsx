"use client";

import { FileUp, Link2, UserPlus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { LinkDialog } from "@/components/account/link-dialog";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/status";
import { useAction } from "@/components/ui/use-action";
import { suggestMerges } from "@/lib/roster/suggest-merges.ts";
import { type Invitation, type Member, ROLE_LABELS } from "@/lib/roster/views.ts";
import { countOf } from "@/lib/text/count.ts";
import { ROLE_HINT } from "./member-dialogs";
import { MergeDialog } from "./merge-dialog";
import type { PeopleActions } from "./people-actions";
import { PersonalLinksDialog } from "./personal-links-dialog";
import { RosterDialog } from "./roster-dialog";

interface CourseProps {
  courseId: string;
  actions: PeopleActions;
}

/** What an instructor does for many people at once. */
export function PeopleToolbar({ courseId, members, actions }: CourseProps & { members: Member[] }): ReactNode {
  const [open, setOpen] = useState<"roster" | "links" | "invite" | "merge" | null>(null);
  const dialog = { courseId, actions, onClose: () => setOpen(null) };
  const { waiting, suggestions } = useMemo(() => {
    const waiting = members.filter(({ status }) => status === "waiting");
    const joiners = members.filter(
      ({ role, status, onRoster }) => role === "student" && status === "joined" && !onRoster,
    );
    return { waiting, suggestions: suggestMerges(waiting, joiners) };
  }, [members]);

  return (
    <>
      <div className="flex flex-wrap gap-2">
        <Button icon={FileUp} variant={waiting.length > 0 ? "secondary" : "primary"} onClick={() => setOpen("roster")}>
          Import roster
        </Button>
        {waiting.length > 0 && (
          <Button
            icon={Link2}
            variant={waiting.every(({ hasLink }) => hasLink) ? "secondary" : "primary"}
            onClick={() => setOpen("links")}
          >
            Personal links
          </Button>
        )}
        <Button icon={UserPlus} onClick={() => setOpen("invite")}>
          Invite staff
        </Button>
      </div>
      {suggestions.length > 0 && (
        <Notice
          tone="warning"
          title={`${countOf(suggestions.length, "student")} who joined by code may be on the roster too`}
        >
          <p>Until you match them they are listed twice, and their grades will not reach the LMS.</p>
          <Button size="small" className="mt-2" onClick={() => setOpen("merge")}>
            Review matches
          </Button>
        </Notice>
      )}
      {open === "roster" && <RosterDialog {...dialog} />}
      {open === "links" && <PersonalLinksDialog {...dialog} waiting={waiting} />}
      {open === "merge" && <MergeDialog {...dialog} suggestions={suggestions} />}
      {open === "invite" && (
        <LinkDialog
          title="Invite staff"
          description="Make one link for each person. It lasts two weeks."
          create={(field) =>
            actions.invite({ courseId, role: field("role") === "instructor" ? "instructor" : "assistant" })
          }
          onClose={dialog.onClose}
        >
          <SelectField label="Role" name="role" hint={ROLE_HINT}>
            <option value="assistant">{ROLE_LABELS.assistant}</option>
            <option value="instructor">{ROLE_LABELS.instructor}</option>
          </SelectField>
        </LinkDialog>
      )}
    </>
  );
}

export function OpenInvitations({
  courseId,
  invitations,
  actions,
}: CourseProps & { invitations: Invitation[] }): ReactNode {
  const { run } = useAction(actions.uninvite, { success: "Invitation withdrawn" });
  return (
    <Card title="Invitations not used yet">
      <ul className="flex flex-col gap-2 text-sm">
        {invitations.map(({ id, role, expiresAt }) => (
          <li key={id} className="flex items-center justify-between gap-3">
            <span>
              {ROLE_LABELS[role]}
              <span className="text-muted">
                , until <LocalTime time={expiresAt} />
              </span>
            </span>
            <Button size="small" onClick={() => run({ courseId, linkId: id })}>
              Withdraw
            </Button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
