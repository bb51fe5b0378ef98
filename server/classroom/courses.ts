import { randomInt } from "node:crypto";
import { IANAZone } from "luxon";
import { z } from "zod";
import { NOTATION_CHOICES } from "@/lib/notation.ts";
import { CODE_LENGTH, CODE_SYMBOLS } from "@/lib/roster/join-code.ts";
import { accountOf } from "../auth/accounts";
import { lineSchema } from "../auth/fields";
import type { Course } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database } from "../runtime";
import type { CourseAccess, Viewer } from "./access";
import { announceChange } from "./people/change";
import { placeFor } from "./people/joining";

export const newCourseSchema = z.object({
  name: lineSchema("the course's name", 120),
  timeZone: z
    .string()
    .max(100)
    .refine((zone) => IANAZone.isValidZone(zone), "Choose a time zone from the list."),
});

export const courseSettingsSchema = newCourseSchema.extend({
  notation: z.object({
    epsilon: z.enum(NOTATION_CHOICES.epsilon),
    union: z.enum(NOTATION_CHOICES.union),
    deadState: z.enum(NOTATION_CHOICES.deadState),
  }),
});

function newJoinCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_SYMBOLS[randomInt(CODE_SYMBOLS.length)]).join("");
}

export async function createCourse(
  user: Viewer,
  { name, timeZone }: z.output<typeof newCourseSchema>,
): Promise<Course> {
  if (!user.canTeach)
    throw new Refusal("forbidden", "An administrator has to let you teach before you can create a course.");
  const instructor = placeFor(await accountOf(user), "instructor");
  return database().course.create({
    data: { name, timeZone, joinCode: newJoinCode(), enrollments: { create: instructor } },
  });
}

export async function saveCourseSettings(
  { course }: CourseAccess,
  { name, timeZone, notation }: z.output<typeof courseSettingsSchema>,
): Promise<void> {
  await database().course.update({ where: { id: course.id }, data: { name, timeZone, notation } });
  announceChange(course.id, []);
}

/** Opening always makes a new code, so that one that has leaked stays dead. */
export async function setJoining({ course }: CourseAccess, open: boolean): Promise<void> {
  await database().course.update({ where: { id: course.id }, data: { joinCode: open ? newJoinCode() : null } });
  announceChange(course.id, []);
}
