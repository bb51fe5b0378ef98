"use client";

import type { ReactNode } from "react";
import { FormDialog } from "@/components/account/form-dialog";
import { LinkDialog } from "@/components/account/link-dialog";
import { SelectField, TextField } from "@/components/ui/field";
import { type Member, ROLE_LABELS, ROLES, type Role } from "@/lib/roster/views.ts";
import type { PeopleDialogProps } from "./people-actions";

export type MemberTask = "details" | "role" | "link" | "reset" | "merge" | "detach" | "drop";

export const ROLE_HINT =
  "An assistant sees all work, grades it and arranges groups. An instructor also sets assignments and manages people.";

export function contactOf(member: Member): string {
  return member.email ?? member.username ?? "";
}

interface MemberDialogProps extends PeopleDialogProps {
  task: MemberTask;
  member: Member;
  /** Roster places that nobody has claimed. */
  waiting: Member[];
}

function DetailsDialog({ member, actions, onClose }: MemberDialogProps): ReactNode {
  return (
    <FormDialog
      title={`Details of ${member.name}`}
      description="Rosters are matched, and grades go back to the LMS, by these. How they sign in does not change."
      submitLabel="Save"
      success="Details saved"
      submit={(field) =>
        actions.editDetails({
          enrollmentId: member.id,
          name: field("name"),
          email: field("email"),
          username: field("username"),
          studentId: field("studentId"),
          lmsId: field("lmsId"),
          section: field("section"),
        })
      }
      onClose={onClose}
    >
      <TextField label="Name" name="name" defaultValue={member.name} required />
      <TextField label="Email" name="email" defaultValue={member.email ?? ""} />
      <div className="grid grid-cols-2 gap-4">
        <TextField label="Username" name="username" defaultValue={member.username ?? ""} />
        <TextField label="Section" name="section" defaultValue={member.section ?? ""} />
        <TextField label="Student ID" name="studentId" defaultValue={member.studentId ?? ""} />
        <TextField label="Canvas ID" name="lmsId" defaultValue={member.lmsId ?? ""} />
      </div>
    </FormDialog>
  );
}

export function MemberDialog(props: MemberDialogProps): ReactNode {
  const { task, member, waiting, courseId, actions, onClose } = props;
  const { id: enrollmentId, name } = member;
  switch (task) {
    case "details":
      return <DetailsDialog {...props} />;
    case "role":
      return (
        <FormDialog
          title={`Role of ${name}`}
          submitLabel="Save"
          success="Role changed"
          submit={(field) => actions.changeRole({ enrollmentId, role: field("role") as Role })}
          onClose={onClose}
        >
          <SelectField label="Role" name="role" defaultValue={member.role} hint={ROLE_HINT}>
            {ROLES.map((role) => (
              <option key={role} value={role}>
                {ROLE_LABELS[role]}
              </option>
            ))}
          </SelectField>
        </FormDialog>
      );
    case "link":
      return (
        <LinkDialog
          title={`Personal link for ${name}`}
          description={`Whoever uses it takes this place on the roster.${member.hasLink ? " Their earlier link will stop working." : ""}`}
          create={() => actions.makePersonalLink({ enrollmentId })}
          onClose={onClose}
        />
      );
    case "reset":
      return (
        <LinkDialog
          title={`Reset the password of ${name}`}
          description="Make sure that it is really they who ask. The link lasts two days, and using it signs them out everywhere."
          create={() => actions.resetMemberPassword({ enrollmentId })}
          onClose={onClose}
        />
      );
    case "merge":
      return (
        <FormDialog
          title={`Who is ${name} on the roster?`}
          description="They keep their work, and take the roster's name, IDs and section. This cannot be undone."
          submitLabel="Merge"
          success="Merged"
          submit={(field) =>
            actions.mergeStudents({ courseId, pairs: [{ placeId: field("place"), joinedId: enrollmentId }] })
          }
          onClose={onClose}
        >
          <SelectField label="Roster place" name="place" required>
            <option value="">Choose…</option>
            {waiting.map((place) => (
              <option key={place.id} value={place.id}>
                {[place.sortName ?? place.name, contactOf(place), place.studentId].filter(Boolean).join(" · ")}
              </option>
            ))}
          </SelectField>
        </FormDialog>
      );
    case "detach":
      return (
        <FormDialog
          title={`Detach the account from ${name}?`}
          description="For when the wrong person has taken this place. That account loses the course at once. The place keeps its work and grades, and waits for a new personal link."
          submitLabel="Detach"
          danger
          submit={() => actions.detachAccount({ enrollmentId })}
          onClose={onClose}
        />
      );
    case "drop":
      return (
        <FormDialog
          title={member.isYou ? "Leave this course?" : `Drop ${name}?`}
          description={
            member.status === "waiting"
              ? "They are taken off the roster, and their personal link stops working."
              : "Access ends at once, and the join code will not bring it back. Work and grades are kept, and an instructor can restore them."
          }
          submitLabel={member.isYou ? "Leave" : "Drop"}
          danger
          submit={() => actions.drop({ enrollmentId })}
          onClose={onClose}
        />
      );
  }
}
