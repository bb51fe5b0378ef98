"use client";

import type { ReactNode } from "react";
import { FormDialog } from "@/components/account/form-dialog";
import { download } from "@/components/ui/download";
import { SelectField } from "@/components/ui/field";
import type { Outcome } from "@/lib/outcome.ts";
import { writeLinkSheet } from "@/lib/roster/link-sheet.ts";
import type { Member } from "@/lib/roster/views.ts";
import { countOf } from "@/lib/text/count.ts";
import type { PeopleDialogProps } from "./people-actions";

export function PersonalLinksDialog({
  waiting,
  courseId,
  actions,
  onClose,
}: PeopleDialogProps & { waiting: Member[] }): ReactNode {
  const withoutLink = waiting.filter((member) => !member.hasLink).length;

  async function submit(field: (name: string) => string): Promise<Outcome<unknown>> {
    const outcome = await actions.makePersonalLinks({
      courseId,
      whom: field("whom") === "waiting" ? "waiting" : "without-link",
    });
    if (outcome.ok) {
      download(
        "personal-links.csv",
        new Blob([writeLinkSheet(outcome.value, window.location.origin)], { type: "text/csv" }),
      );
    }
    return outcome;
  }

  return (
    <FormDialog
      title="Personal links"
      description="Each link lets one student take their own place on the roster. You get a spreadsheet for a mail merge. Keep it private: the links cannot be shown again."
      submitLabel="Download links"
      success="Links downloaded"
      submit={submit}
      onClose={onClose}
    >
      <SelectField
        label="Make links for"
        name="whom"
        hint={withoutLink < waiting.length && "A new link ends that student's earlier one."}
      >
        {withoutLink > 0 && <option value="without-link">{countOf(withoutLink, "student")} without a link</option>}
        {withoutLink < waiting.length && (
          <option value="waiting">Everyone who has not joined ({waiting.length})</option>
        )}
      </SelectField>
    </FormDialog>
  );
}
