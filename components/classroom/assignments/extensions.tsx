"use client";

import { CalendarClock, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { IconButton } from "@/components/ui/icon-button";
import { Card, Table } from "@/components/ui/layout";
import { LocalTime } from "@/components/ui/local-time";
import { EmptyState } from "@/components/ui/status";
import { type Action, useAction } from "@/components/ui/use-action";

interface Grantee {
  id: string;
  name: string;
}

interface ExtensionsProps {
  assignmentId: string;
  timeZone: string;
  /** The student or group to start with. */
  chosenId?: string;
  students: readonly Grantee[];
  groups: readonly Grantee[];
  granted: readonly (Grantee & { dueAt: Date | null; courseTime: string; extraAttempts: number })[];
  grant: Action<{ assignmentId: string; granteeId: string; dueAt: string; extraAttempts: number }>;
}

export function Extensions({
  assignmentId,
  timeZone,
  chosenId = "",
  students,
  groups,
  granted,
  ...actions
}: ExtensionsProps): ReactNode {
  const [granteeId, setGranteeId] = useState(chosenId);
  const grant = useAction(actions.grant, { inlineError: true, success: "Saved", onSuccess: () => setGranteeId("") });
  const current = granted.find(({ id }) => id === granteeId);
  const options = (grantees: readonly Grantee[]): ReactNode =>
    grantees.map(({ id, name }) => (
      <option key={id} value={id}>
        {name}
      </option>
    ));
  return (
    <>
      <Card
        title="Grant more time or attempts"
        description={`Times are in ${timeZone}. The late window moves with the due date. In group work, a member's extension holds for the whole group.`}
      >
        <Form
          error={grant.error}
          onSubmit={(field) =>
            grant.run({ assignmentId, granteeId, dueAt: field("dueAt"), extraAttempts: Number(field("extraAttempts")) })
          }
        >
          <div className="grid items-end gap-4 md:grid-cols-[2fr_1.5fr_1fr_auto]">
            <SelectField label="For" required value={granteeId} onChange={(event) => setGranteeId(event.target.value)}>
              <option value="">Choose…</option>
              {groups.length > 0 && <optgroup label="Groups">{options(groups)}</optgroup>}
              <optgroup label="Students">{options(students)}</optgroup>
            </SelectField>
            <TextField
              key={`due ${current?.id}`}
              type="datetime-local"
              label="New due date"
              name="dueAt"
              defaultValue={current?.courseTime}
            />
            <TextField
              key={`extra ${current?.id}`}
              type="number"
              min={0}
              label="Extra attempts"
              name="extraAttempts"
              defaultValue={current?.extraAttempts ?? 0}
            />
            <Button type="submit" variant="primary" busy={grant.busy}>
              Grant
            </Button>
          </div>
        </Form>
      </Card>
      {granted.length === 0 ? (
        <EmptyState icon={CalendarClock} title="No extensions">
          Everyone has the same deadline and attempts.
        </EmptyState>
      ) : (
        <Table label="Extensions">
          <thead>
            <tr>
              <th>For</th>
              <th>Due</th>
              <th>Extra attempts</th>
              <th>
                <span className="sr-only">Take back</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {granted.map(({ id, name, dueAt, extraAttempts }) => (
              <tr key={id}>
                <th scope="row">{name}</th>
                <td>{dueAt ? <LocalTime time={dueAt} withZone /> : "As for everyone"}</td>
                <td>{extraAttempts}</td>
                <td className="text-right">
                  <IconButton
                    icon={Trash2}
                    label={`Take back from ${name}`}
                    onClick={() => grant.run({ assignmentId, granteeId: id, dueAt: "", extraAttempts: 0 })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </>
  );
}
