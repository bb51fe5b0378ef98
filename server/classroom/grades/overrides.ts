import { z } from "zod";
import { storableText } from "@/lib/diagram/schema.ts";
import type { Enrollment } from "../../database/generated/client";
import { database, runtime } from "../../runtime";
import type { AssignmentAccess } from "../access";

export const overrideSchema = z.object({
  points: z.number("Points must be a number.").min(0, "Points cannot be negative.").max(100_000).nullable(),
  comment: storableText.max(5_000),
});

/** Adds to the record; nothing is overwritten. Null points go back to the computed grade. */
export async function recordOverride(
  { assignment, member, user, course }: AssignmentAccess & { member: Enrollment },
  { points, comment }: z.output<typeof overrideSchema>,
): Promise<void> {
  await database().override.create({
    data: { assignmentId: assignment.id, enrollmentId: member.id, authorId: user.id, points, comment: comment.trim() },
  });
  runtime().live.announce(`staff:${course.id}`);
}
