"use client";

import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/account/form-dialog";
import { Checkbox } from "@/components/ui/field";
import type { MergeSuggestion } from "@/lib/roster/suggest-merges.ts";
import type { Member } from "@/lib/roster/views.ts";
import { contactOf } from "./member-dialogs";
import type { PeopleDialogProps } from "./people-actions";

const described = (member: Member): string => [member.name, contactOf(member)].filter(Boolean).join(", ");

export function MergeDialog({
  suggestions,
  courseId,
  actions,
  onClose,
}: PeopleDialogProps & { suggestions: MergeSuggestion<Member>[] }): ReactNode {
  // Someone who joins while this is open has not been looked at, so must not slip into the list.
  const [reviewed] = useState(suggestions);
  return (
    <FormDialog
      title="Match students to the roster"
      description="These students joined by code and typed their own details, so check that each is who they say. A merged student keeps their work and takes the roster's name and IDs."
      width="medium"
      submitLabel="Merge ticked"
      success="Merged"
      submit={(field) =>
        actions.mergeStudents({
          courseId,
          pairs: reviewed
            .filter(({ joined }) => field(joined.id))
            .map(({ place, joined }) => ({ placeId: place.id, joinedId: joined.id })),
        })
      }
      onClose={onClose}
    >
      <div className="wrap-anywhere flex max-h-[50vh] flex-col gap-2 overflow-y-auto rounded-lg border p-3">
        {reviewed.map(({ place, joined, sameLogin }) => (
          <Checkbox
            key={joined.id}
            name={joined.id}
            label={described(joined)}
            hint={`On the roster: ${described(place)}`}
            defaultChecked={sameLogin}
          />
        ))}
      </div>
    </FormDialog>
  );
}
