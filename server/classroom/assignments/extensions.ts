import { z } from "zod";
import { toCourseTime } from "@/lib/coursework/course-time.ts";
import { Refusal } from "../../refusal";
import { database, runtime } from "../../runtime";
import type { AssignmentAccess } from "../access";
import { readStudents } from "../grades/students";
import { readCourseTime } from "./form";

const EXTRA = "Extra attempts must be a whole number from 0 to 1,000.";

export const extensionSchema = z.object({
  /** A student's enrollment or a group. */
  granteeId: z.uuid("Choose a student or a group."),
  dueAt: z.string().max(30),
  extraAttempts: z.int(EXTRA).min(0, EXTRA).max(1_000, EXTRA),
});

/** Replaces what this student or group had been granted. Granting nothing takes it back. */
export async function grantExtension(
  { assignment, course }: AssignmentAccess,
  grant: z.output<typeof extensionSchema>,
): Promise<void> {
  const inCourse = { id: grant.granteeId, courseId: course.id };
  const isStudent = (await database().enrollment.count({ where: { ...inCourse, role: "student" } })) > 0;
  if (!isStudent && (await database().group.count({ where: inCourse })) === 0) {
    throw new Refusal("not-found", "That student or group is not in this course.");
  }
  const dueAt = readCourseTime(grant.dueAt, course.timeZone, "deadline");
  if (dueAt && assignment.dueAt && dueAt < assignment.dueAt) {
    throw new Refusal("invalid", "That is before the assignment's own due date, so it would extend nothing.");
  }
  const where = {
    assignmentId: assignment.id,
    ...(isStudent ? { enrollmentId: grant.granteeId } : { groupId: grant.granteeId }),
  };
  const rows = dueAt || grant.extraAttempts > 0 ? [{ ...where, dueAt, extraAttempts: grant.extraAttempts }] : [];
  await database().$transaction([
    database().extension.deleteMany({ where }),
    database().extension.createMany({ data: rows }),
  ]);

  const theirs = isStudent
    ? [{ enrollmentId: grant.granteeId }, { group: { members: { some: { id: grant.granteeId } } } }]
    : [{ groupId: grant.granteeId }];
  const workspaces = await database().workspace.findMany({
    where: { problem: { assignmentId: assignment.id }, OR: theirs },
    select: { id: true },
  });
  for (const { id } of workspaces) runtime().live.announce(`workspace:${id}`);
}

interface Grantee {
  readonly id: string;
  readonly name: string;
}

interface ExtensionList {
  readonly students: Grantee[];
  readonly groups: Grantee[];
  readonly granted: (Grantee & { dueAt: Date | null; courseTime: string; extraAttempts: number })[];
}

export async function readExtensions({ assignment, course }: AssignmentAccess): Promise<ExtensionList> {
  const [enrolled, allGroups, extensions] = await Promise.all([
    readStudents(course.id),
    database().group.findMany({
      where: { courseId: course.id, archivedAt: null },
      select: { id: true, name: true },
      orderBy: { createdAt: "asc" },
    }),
    database().extension.findMany({ where: { assignmentId: assignment.id } }),
  ]);
  const students = enrolled.map(({ id, name, login }) => ({ id, name: login ? `${name} (${login})` : name }));
  const groups = assignment.groupWork ? allGroups : [];
  const byGrantee = new Map(extensions.map((extension) => [extension.groupId ?? extension.enrollmentId, extension]));
  const granted = [...groups, ...students].flatMap((grantee) => {
    const extension = byGrantee.get(grantee.id);
    if (!extension) return [];
    const { dueAt, extraAttempts } = extension;
    return { ...grantee, dueAt, courseTime: toCourseTime(dueAt, course.timeZone), extraAttempts };
  });
  return { students, groups, granted };
}
