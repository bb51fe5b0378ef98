"use client";

import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Checkbox, SelectField } from "@/components/ui/field";
import type { ExportFormat } from "@/lib/coursework/grade-export.ts";

const FORMATS: Record<ExportFormat, { label: string; hint: string }> = {
  plain: { label: "Plain CSV", hint: "For a spreadsheet, with a total." },
  canvas: { label: "Canvas", hint: "Canvas matches students by the ids of the roster that you imported from it." },
  moodle: { label: "Moodle", hint: "When importing, map by Email address or ID number." },
};

export function ExportDialog({ courseId }: { courseId: string }): ReactNode {
  const [format, setFormat] = useState<ExportFormat>("plain");
  return (
    <Dialog title="Export grades" trigger={<Button icon={Download}>Export</Button>}>
      <form action={`/api/courses/${courseId}/grades`} className="flex flex-col gap-4">
        <SelectField
          label="Format"
          name="format"
          hint={FORMATS[format].hint}
          value={format}
          onChange={(event) => setFormat(event.target.value as ExportFormat)}
        >
          {Object.entries(FORMATS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </SelectField>
        <Checkbox
          name="missing"
          value="zero"
          label="Give 0 for missing work"
          hint="Only where the student's deadline has passed. Otherwise it is left blank."
        />
        <DialogActions>
          <Button type="submit" variant="primary">
            Download
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
