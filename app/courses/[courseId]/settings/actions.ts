"use server";

import { loadCourse } from "@/server/classroom/access";
import { courseSettingsSchema, saveCourseSettings } from "@/server/classroom/courses";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";

export const saveSettings = action(
  courseSettingsSchema.extend({ courseId: idSchema }),
  async ({ courseId, ...settings }, user) =>
    saveCourseSettings(await loadCourse(user, courseId, "instructor"), settings),
);
