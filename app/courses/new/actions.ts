"use server";

import { createCourse, newCourseSchema } from "@/server/classroom/courses";
import { action } from "@/server/entry/action";

export const startCourse = action(newCourseSchema, async (input, user) => (await createCourse(user, input)).id);
