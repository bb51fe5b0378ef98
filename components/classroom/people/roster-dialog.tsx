"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Checkbox } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Table } from "@/components/ui/layout";
import { Badge, Notice, type Tone } from "@/components/ui/status";
import { useAction } from "@/components/ui/use-action";
import type { Outcome } from "@/lib/outcome.ts";
import type { RosterEntry } from "@/lib/roster/entry.ts";
import { readRoster } from "@/lib/roster/read-roster.ts";
import type { RosterPreview } from "@/lib/roster/views.ts";
import { countOf } from "@/lib/text/count.ts";
import { usePagedSearch } from "../paged-search";
import type { PeopleDialogProps } from "./people-actions";
import { RosterSource } from "./roster-source";

type Row = RosterPreview["rows"][number];
type Checked = RosterPreview & { entries: RosterEntry[] };

const CHANGES: Record<Row["change"], { label: string; tone: Tone }> = {
  new: { label: "new", tone: "success" },
  changed: { label: "updated", tone: "accent" },
  same: { label: "unchanged", tone: "neutral" },
  dropped: { label: "left dropped", tone: "warning" },
  staff: { label: "left as staff", tone: "neutral" },
};

const COLUMNS = [
  { field: "name", label: "Name" },
  { field: "email", label: "Email" },
  { field: "username", label: "Username" },
  { field: "studentId", label: "Student ID" },
  { field: "lmsId", label: "Canvas ID" },
  { field: "section", label: "Section" },
  { field: "group", label: "Group" },
] as const;

const SHOWN_NOTES = 200;
const SHOWN_NAMES = 10;

const textOf = (row: Row): string => [...COLUMNS.map(({ field }) => row[field]), CHANGES[row.change].label].join(" ");

function PreviewTable({ rows }: { rows: Row[] }): ReactNode {
  const { shown, searchField, more } = usePagedSearch(rows, textOf, "Search the roster");
  const columns = COLUMNS.filter(({ field }) => rows.some((row) => row[field]));
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="flex flex-wrap gap-1.5">
          {Object.entries(CHANGES).map(([change, { label, tone }]) => {
            const count = rows.filter((row) => row.change === change).length;
            return count > 0 && <Badge key={change} tone={tone}>{`${count} ${label}`}</Badge>;
          })}
        </p>
        {searchField}
      </div>
      <Table label="Roster preview" className="max-h-[40vh] whitespace-nowrap">
        <thead>
          <tr>
            <th>Will be</th>
            {columns.map(({ label }) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={[row.row, textOf(row)].join()}>
              <td>
                <Badge tone={CHANGES[row.change].tone}>{CHANGES[row.change].label}</Badge>
                {row.knownAs && <span className="ml-2 text-[13px] text-muted">now {row.knownAs}</span>}
              </td>
              {columns.map(({ field }) => (
                <td key={field}>{row[field]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {more}
    </>
  );
}

function Preview({
  checked,
  courseId,
  actions,
  onClose,
  onBack,
}: PeopleDialogProps & { checked: Checked; onBack: () => void }): ReactNode {
  const { entries, rows, notes, absent, alreadyJoined } = checked;
  const { run, busy, error } = useAction(actions.applyRoster, {
    inlineError: true,
    success: "Roster imported",
    onSuccess: onClose,
  });
  return (
    <Form
      error={error}
      onSubmit={(field) =>
        run({ courseId, entries, useGroups: field("groups") !== "", dropAbsent: field("drop") !== "" })
      }
    >
      <PreviewTable rows={rows} />
      {notes.length > 0 && (
        <Notice tone="warning">
          <details open={notes.length <= 5}>
            <summary className="cursor-pointer font-medium">{countOf(notes.length, "note")} to check</summary>
            <ul className="mt-1 space-y-0.5">
              {notes.slice(0, SHOWN_NOTES).map(({ row, message }) => (
                <li key={`${row} ${message}`}>
                  Row {row}: {message}
                </li>
              ))}
            </ul>
          </details>
        </Notice>
      )}
      {alreadyJoined > 0 && (
        <Notice tone="accent">
          {alreadyJoined} of these may have joined by code already. After importing, you will be asked to match them to
          the roster.
        </Notice>
      )}
      {rows.some((row) => row.group) && (
        <Checkbox name="groups" label="Put students into the roster's groups" defaultChecked />
      )}
      {absent.length > 0 && (
        <Checkbox
          name="drop"
          label={`Drop ${countOf(absent.length, "student")} not in this roster`}
          hint={
            absent.slice(0, SHOWN_NAMES).join(", ") +
            (absent.length > SHOWN_NAMES ? ` and ${absent.length - SHOWN_NAMES} more` : "")
          }
        />
      )}
      <DialogActions>
        <Button onClick={onBack}>Back</Button>
        <Button type="submit" variant="primary" busy={busy} disabled={rows.length === 0}>
          Import
        </Button>
      </DialogActions>
    </Form>
  );
}

export function RosterDialog(props: PeopleDialogProps): ReactNode {
  const [text, setText] = useState("");
  const [checked, setChecked] = useState<Checked | null>(null);

  async function check(written: string): Promise<Outcome<Checked>> {
    const reading = readRoster(written);
    if (!reading.ok) return reading;
    const { entries } = reading;
    const outcome = await props.actions.checkRoster({ courseId: props.courseId, entries });
    if (!outcome.ok) return outcome;
    const notes = [...reading.notes, ...outcome.value.notes].sort((a, b) => a.row - b.row);
    return { ok: true, value: { ...outcome.value, notes, entries } };
  }

  const { run, busy, error } = useAction(check, { inlineError: true, keepPage: true, onSuccess: setChecked });
  return (
    <Dialog
      open
      onOpenChange={props.onClose}
      width={checked ? "large" : "medium"}
      title="Import a roster"
      description={
        checked
          ? "Nothing has changed yet."
          : "An export from Canvas, Moodle or Blackboard, a spreadsheet saved as CSV, or a plain list with one student a line."
      }
    >
      {checked ? (
        <Preview {...props} checked={checked} onBack={() => setChecked(null)} />
      ) : (
        <Form error={error} onSubmit={() => run(text)}>
          <RosterSource text={text} onChange={setText} />
          <DialogActions>
            <Button type="submit" variant="primary" busy={busy}>
              Preview
            </Button>
          </DialogActions>
        </Form>
      )}
    </Dialog>
  );
}
