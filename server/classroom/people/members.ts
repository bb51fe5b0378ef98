import { z } from "zod";
import { isEmail, ROSTER_LIMITS, type StudentDetails, tidy } from "@/lib/roster/entry.ts";
import { byName, nameKey } from "@/lib/roster/names.ts";
import type { Member } from "@/lib/roster/views.ts";
import { lineSchema } from "../../auth/fields";
import { stillUsable } from "../../auth/links";
import type { Queries } from "../../database/client";
import type { Enrollment, Role } from "../../database/generated/client";
import { Refusal } from "../../refusal";
import { database } from "../../runtime";
import type { CourseAccess } from "../access";
import { changePeople } from "./change";

type MemberAccess = CourseAccess & { member: Enrollment };

export const detailSchema = z
  .string()
  .max(ROSTER_LIMITS.textLength, `Keep each value to ${ROSTER_LIMITS.textLength} characters.`)
  .nullable()
  .transform((text) => tidy(text ?? "") || null);

export const detailsSchema = z.object({
  name: lineSchema("a name", ROSTER_LIMITS.textLength),
  email: detailSchema
    .transform((email) => email?.toLowerCase() ?? null)
    .refine((email) => email === null || isEmail(email), "That is not an email address."),
  username: detailSchema,
  studentId: detailSchema,
  lmsId: detailSchema,
  section: detailSchema,
});

export function detailsOf({
  name,
  sortName,
  email,
  username,
  studentId,
  lmsId,
  section,
}: StudentDetails): StudentDetails {
  return { name, sortName, email, username, studentId, lmsId, section };
}

export async function listMembers({ course, enrollment }: CourseAccess): Promise<Member[]> {
  const where = { courseId: course.id };
  const [places, groups, links] = await Promise.all([
    database().enrollment.findMany({ where }),
    database().group.findMany({ where }),
    database().accessLink.findMany({
      where: { ...where, purpose: "claim", ...stillUsable() },
      select: { enrollmentId: true },
    }),
  ]);
  const groupNames = new Map<string | null, string>(groups.map(({ id, name }) => [id, name]));
  const linked = new Set(links.map((link) => link.enrollmentId));
  return places.sort(byName).map((place) => ({
    ...detailsOf(place),
    id: place.id,
    role: place.role,
    group: groupNames.get(place.groupId) ?? null,
    status: place.droppedAt ? "dropped" : place.userId ? "joined" : "waiting",
    onRoster: place.onRoster,
    hasLink: linked.has(place.id),
    isYou: place.id === enrollment.id,
  }));
}

export function activeInstructors(courseId: string): {
  courseId: string;
  role: Role;
  droppedAt: null;
  userId: { not: null };
} {
  return { courseId, role: "instructor", droppedAt: null, userId: { not: null } };
}

/** Run after a change, inside it. */
async function requireInstructor(queries: Queries, courseId: string): Promise<void> {
  if ((await queries.enrollment.count({ where: activeInstructors(courseId) })) > 0) return;
  throw new Refusal("conflict", "A course needs an instructor. Make someone else an instructor first.");
}

/** Someone who stops being an instructor keeps no way back in, and no way into a student's place. */
async function withdrawLinksMadeBy(queries: Queries, { courseId, userId }: Enrollment): Promise<void> {
  if (userId) await queries.accessLink.deleteMany({ where: { courseId, createdById: userId } });
}

export async function setRole({ course, member }: MemberAccess, role: Role): Promise<void> {
  if (!member.userId || member.droppedAt)
    throw new Refusal("conflict", "Only someone who is in the course can be given a role.");
  await changePeople(course.id, async (queries, affect) => {
    await queries.enrollment.update({
      where: { id: member.id },
      data: { role, groupId: role === "student" ? undefined : null },
    });
    await requireInstructor(queries, course.id);
    if (role !== "instructor") await withdrawLinksMadeBy(queries, member);
    affect([member]);
  });
}

/** Work and grades are kept for a restore. A roster place that was never used has nothing to keep, and goes. */
export async function dropPlaces(queries: Queries, ids: string[]): Promise<void> {
  const id = { in: ids };
  const unused = { credits: { none: {} }, overrides: { none: {} }, workspaces: { none: {} }, extensions: { none: {} } };
  await queries.enrollment.deleteMany({ where: { id, userId: null, ...unused } });
  await queries.enrollment.updateMany({
    where: { id, droppedAt: null },
    data: { droppedAt: new Date(), groupId: null },
  });
  await queries.accessLink.deleteMany({ where: { enrollmentId: id } });
}

export async function dropMember({ course, member }: MemberAccess): Promise<void> {
  await changePeople(course.id, async (queries, affect) => {
    await dropPlaces(queries, [member.id]);
    await requireInstructor(queries, course.id);
    await withdrawLinksMadeBy(queries, member);
    affect([member]);
  });
}

export async function restoreMember({ course, member }: MemberAccess): Promise<void> {
  await changePeople(course.id, (queries) =>
    queries.enrollment.update({ where: { id: member.id }, data: { droppedAt: null } }),
  );
}

/** For a personal link that reached the wrong person. The place keeps its work, and waits for a new link. */
export async function releasePlace({ course, member }: MemberAccess): Promise<void> {
  await changePeople(course.id, async (queries, affect) => {
    const { count } = await queries.enrollment.updateMany({
      where: { id: member.id, role: "student", onRoster: true, droppedAt: null },
      data: { userId: null },
    });
    if (count === 0) throw new Refusal("conflict", "Only a student on the roster can be parted from their account.");
    affect([member]);
  });
}

/** An instructor who saves a student's details vouches for them, so later imports will match on them. */
export async function saveDetails(
  { course, member }: MemberAccess,
  details: z.output<typeof detailsSchema>,
): Promise<void> {
  await changePeople(course.id, async (queries) => {
    const given = (["studentId", "lmsId", "email", "username"] as const).filter((field) => details[field]);
    const other = await queries.enrollment.findFirst({
      where: {
        courseId: course.id,
        onRoster: true,
        id: { not: member.id },
        OR: given.map((field) => ({ [field]: details[field] })),
      },
    });
    if (other)
      throw new Refusal(
        "conflict",
        `${other.name} on the roster has the same email, username or ID. If they are one person, merge them.`,
      );
    const sortName = nameKey(details.name) === nameKey(member.name) ? member.sortName : null;
    await queries.enrollment.update({ where: { id: member.id }, data: { ...details, sortName, onRoster: true } });
  });
}
