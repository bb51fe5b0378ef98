import { randomInt } from "node:crypto";
import { z } from "zod";
import { dealGroups } from "@/lib/roster/deal-groups.ts";
import { lineSchema } from "../../auth/fields";
import type { Queries } from "../../database/client";
import type { Enrollment, Group, Prisma } from "../../database/generated/client";
import { Refusal } from "../../refusal";
import type { CourseAccess } from "../access";
import { type Affect, changePeople } from "../people/change";

/** How staff make groups. Grades stay where they are: a submission counts for those it was made for. */

const LARGEST_GROUP = 50;

export const groupNameSchema = lineSchema("a name for the group", 200);

export const groupSizeSchema = z
  .int("Enter a whole number.")
  .min(2, "A group has at least 2 members.")
  .max(LARGEST_GROUP, `A group has at most ${LARGEST_GROUP} members.`);

export const groupKey = (name: string): string => name.toLowerCase();

export function activeStudents(courseId: string): Prisma.EnrollmentWhereInput {
  return { courseId, role: "student", droppedAt: null };
}

function currentGroups(queries: Queries, courseId: string): Promise<Group[]> {
  return queries.group.findMany({ where: { courseId, archivedAt: null } });
}

export async function findGroup(queries: Queries, courseId: string, id: string): Promise<Group> {
  const group = await queries.group.findUnique({ where: { id, courseId, archivedAt: null } });
  if (!group) throw new Refusal("not-found", "That group no longer exists.");
  return group;
}

/** Ids by `groupKey`, making the groups that are not there yet. */
export async function groupsNamed(
  queries: Queries,
  courseId: string,
  names: readonly string[],
): Promise<Map<string, string>> {
  const existing = await currentGroups(queries, courseId);
  const missing = new Map(names.toReversed().map((name) => [groupKey(name), name]));
  for (const { name } of existing) missing.delete(groupKey(name));
  const made = await queries.group.createManyAndReturn({
    data: [...missing.values()].map((name) => ({ courseId, name })),
  });
  return new Map([...existing, ...made].map(({ id, name }) => [groupKey(name), id]));
}

/** An archived group's name is not given again, because results still show it. */
async function unusedNames(queries: Queries, courseId: string, count: number): Promise<string[]> {
  const taken = new Set((await queries.group.findMany({ where: { courseId } })).map(({ name }) => groupKey(name)));
  const names = Array.from({ length: taken.size + count }, (_, at) => `Group ${at + 1}`);
  return names.filter((name) => !taken.has(groupKey(name))).slice(0, count);
}

async function requireFreeName(queries: Queries, courseId: string, name: string, ownId?: string): Promise<void> {
  const groups = await currentGroups(queries, courseId);
  if (groups.some((group) => group.id !== ownId && groupKey(group.name) === groupKey(name))) {
    throw new Refusal("conflict", `There is already a group called ${name}.`);
  }
}

export async function addGroup(queries: Queries, courseId: string, name?: string): Promise<Group> {
  if (name) await requireFreeName(queries, courseId, name);
  return queries.group.create({ data: { courseId, name: name ?? (await unusedNames(queries, courseId, 1))[0] } });
}

/** A group that has work is archived, so that its submissions and grades stay. */
export async function retireGroups(queries: Queries, where: Prisma.GroupWhereInput, affect: Affect): Promise<void> {
  const id = { in: (await queries.group.findMany({ where: { ...where, archivedAt: null } })).map((group) => group.id) };
  affect(await queries.enrollment.updateManyAndReturn({ where: { groupId: id }, data: { groupId: null } }));
  await queries.group.deleteMany({ where: { id, workspaces: { none: {} } } });
  await queries.group.updateMany({ where: { id }, data: { archivedAt: new Date() } });
}

export interface GroupEdit {
  /** Absent for a new group. */
  groupId?: string;
  name?: string;
  /** Changes, not a whole list, so that two assistants editing one group do not undo each other. */
  add: string[];
  remove: string[];
}

export async function saveGroup({ course }: CourseAccess, { groupId, name, add, remove }: GroupEdit): Promise<Group> {
  return changePeople(course.id, async (queries, affect) => {
    let group = groupId ? await findGroup(queries, course.id, groupId) : await addGroup(queries, course.id, name);
    if (name && name !== group.name) {
      await requireFreeName(queries, course.id, name, group.id);
      group = await queries.group.update({ where: { id: group.id }, data: { name } });
    }
    const added = await queries.enrollment.updateManyAndReturn({
      where: { ...activeStudents(course.id), id: { in: add } },
      data: { groupId: group.id },
    });
    if (added.length < new Set(add).size)
      throw new Refusal("conflict", "One of those students is no longer in the course.");
    affect(added);
    affect(
      await queries.enrollment.updateManyAndReturn({
        where: { groupId: group.id, id: { in: remove } },
        data: { groupId: null },
      }),
    );
    return group;
  });
}

export async function removeGroup({ course }: CourseAccess, id: string): Promise<void> {
  await changePeople(course.id, (queries, affect) => retireGroups(queries, { id, courseId: course.id }, affect));
}

function shuffled<Item>(items: readonly Item[]): Item[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = randomInt(last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

export interface RandomGroups {
  size: number;
  /** Replaces the groups there are; otherwise only students without one are dealt. */
  everyone: boolean;
  withinSections: boolean;
  /** Leaves out roster places that nobody has claimed. */
  joinedOnly?: boolean;
}

/** Gives the number of groups made. */
export async function makeRandomGroups(
  { course }: CourseAccess,
  { size, everyone, withinSections, joinedOnly }: RandomGroups,
): Promise<number> {
  return changePeople(course.id, async (queries, affect) => {
    if (everyone) await retireGroups(queries, { courseId: course.id }, affect);
    const students = await queries.enrollment.findMany({
      where: { ...activeStudents(course.id), groupId: null, userId: joinedOnly ? { not: null } : undefined },
      orderBy: { section: "asc" },
    });
    if (students.length === 0) throw new Refusal("conflict", "There are no students without a group.");
    const pools = new Map<string | null, Enrollment[]>();
    for (const student of students) {
      const section = withinSections ? student.section : null;
      if (!pools.get(section)?.push(student)) pools.set(section, [student]);
    }
    const dealt = [...pools.values()].flatMap((pool) => dealGroups(shuffled(pool), size));
    const names = await unusedNames(queries, course.id, dealt.length);
    const ids = await groupsNamed(queries, course.id, names);
    const seats = dealt.flatMap((members, at) =>
      members.map(({ id }) => ({ id, groupId: ids.get(groupKey(names[at])) })),
    );
    await queries.$executeRaw`
      UPDATE "Enrollment" AS place SET "groupId" = seat."groupId"
      FROM json_populate_recordset(NULL::"Enrollment", ${JSON.stringify(seats)}::json) AS seat
      WHERE place.id = seat.id`;
    return dealt.length;
  });
}

/** Null stops students choosing for themselves. */
export async function setGroupSizeLimit({ course }: CourseAccess, groupSizeLimit: number | null): Promise<void> {
  await changePeople(course.id, (queries) =>
    queries.course.update({ where: { id: course.id }, data: { groupSizeLimit } }),
  );
}
