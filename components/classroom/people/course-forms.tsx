"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { Button } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Card } from "@/components/ui/layout";
import { type Action, useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";
import { NOTATION_CHOICES, type Notation, readNotation } from "@/lib/notation.ts";

interface CourseBasics {
  name: string;
  timeZone: string;
}

const NOTATION_LABELS: Record<keyof Notation, string> = {
  epsilon: "Empty word",
  union: "Union",
  deadState: "State with no way out",
};

const NOTATION_KEYS = Object.keys(NOTATION_LABELS) as (keyof Notation)[];

function BasicFields({ name, timeZone }: Partial<CourseBasics>): ReactNode {
  // The browser's zone, and its list of zones, may differ from the server's.
  const hydrated = useHydrated();
  const initial = timeZone ?? (hydrated ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC");
  const zones = [...new Set([initial, "UTC", ...(hydrated ? Intl.supportedValuesOf("timeZone") : [])])].sort();
  return (
    <>
      <TextField
        label="Course name"
        name="name"
        defaultValue={name}
        placeholder="Theory of Computation, Spring"
        maxLength={120}
        required
      />
      <SelectField
        key={initial}
        label="Time zone"
        name="timeZone"
        defaultValue={initial}
        hint={
          timeZone
            ? "You enter deadlines in this zone. Changing it moves no deadline that is set."
            : "You enter deadlines in this zone. Students see them in their own."
        }
      >
        {zones.map((zone) => (
          <option key={zone} value={zone}>
            {zone.replaceAll("_", " ")}
          </option>
        ))}
      </SelectField>
    </>
  );
}

export function NewCourseForm({ create }: { create: Action<CourseBasics, string> }): ReactNode {
  const router = useRouter();
  const [leaving, startTransition] = useTransition();
  const { run, busy, error } = useAction(create, {
    inlineError: true,
    keepPage: true,
    onSuccess: (id) => startTransition(() => router.push(`/courses/${id}`)),
  });
  return (
    <Form error={error} onSubmit={(field) => run({ name: field("name"), timeZone: field("timeZone") })}>
      <BasicFields />
      <Button type="submit" variant="primary" busy={busy || leaving}>
        Create course
      </Button>
    </Form>
  );
}

type CourseSettings = CourseBasics & { courseId: string; notation: Notation };

export function CourseSettingsForm({
  course,
  save,
}: {
  course: CourseSettings;
  save: Action<CourseSettings>;
}): ReactNode {
  const { run, busy, error } = useAction(save, { inlineError: true, success: "Settings saved" });

  function submit(field: (name: string) => string): void {
    const notation = readNotation(Object.fromEntries(NOTATION_KEYS.map((key) => [key, field(key)])));
    run({ courseId: course.courseId, name: field("name"), timeZone: field("timeZone"), notation });
  }

  return (
    <Form error={error} onSubmit={submit}>
      <Card title="Course">
        <BasicFields name={course.name} timeZone={course.timeZone} />
      </Card>
      <Card
        title="Notation"
        description="Match your textbook. This changes what is shown, never what is accepted or how it is graded."
      >
        <div className="grid gap-4 sm:grid-cols-3">
          {NOTATION_KEYS.map((key) => (
            <SelectField key={key} label={NOTATION_LABELS[key]} name={key} defaultValue={course.notation[key]}>
              {NOTATION_CHOICES[key].map((choice) => (
                <option key={choice}>{choice}</option>
              ))}
            </SelectField>
          ))}
        </div>
      </Card>
      <Button type="submit" variant="primary" busy={busy} className="self-start">
        Save settings
      </Button>
    </Form>
  );
}
