import type { Metadata } from "next";
import { CourseSettingsForm } from "@/components/classroom/people/course-forms";
import { Page } from "@/components/ui/layout";
import { readNotation } from "@/lib/notation.ts";
import { loadCourse } from "@/server/classroom/access";
import { page } from "@/server/entry/page";
import { saveSettings } from "./actions";

export const metadata: Metadata = { title: "Settings" };

export default page<{ courseId: string }>(async ({ courseId }, user) => {
  const { name, timeZone, notation } = (await loadCourse(user, courseId, "instructor")).course;
  return (
    <Page>
      <div className="max-w-2xl">
        <CourseSettingsForm
          course={{ courseId, name, timeZone, notation: readNotation(notation) }}
          save={saveSettings}
        />
      </div>
    </Page>
  );
});
