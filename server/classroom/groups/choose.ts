import { phaseAt, termsOf } from "@/lib/coursework/terms.ts";
import type { GroupChoice } from "@/lib/roster/views.ts";
import type { Queries } from "../../database/client";
import type { Prisma } from "../../database/generated/client";
import { Refusal } from "../../refusal";
import { database } from "../../runtime";
import type { CourseAccess } from "../access";
import { changePeople } from "../people/change";
import { activeStudents, addGroup, findGroup, retireGroups } from "./arrange";
import { listGroups } from "./list";

/**
 * Students choosing their own groups. A group's canvases hold its answers, so two rules stop a visit to copy them:
 * nobody joins a group that has submitted, and nobody leaves one that has begun to draw. Staff can still move anyone.
 */

/** Beyond this, redrawing every student's page at every choice would swamp the server. */
const LARGEST_LIVE_CLASS = 60;

const HAS_SUBMITTED = { workspaces: { some: { submissions: { some: {} } } } } satisfies Prisma.GroupWhereInput;
const HAS_WORK = {
  OR: [HAS_SUBMITTED, { workspaces: { some: { diagram: { head: { gt: 0 } } } } }],
} satisfies Prisma.GroupWhereInput;
// In a group that staff have emptied, nobody would notice a newcomer reading what was left behind.
const IS_CLOSED = { OR: [HAS_SUBMITTED, { ...HAS_WORK, members: { none: {} } }] } satisfies Prisma.GroupWhereInput;

async function isGroup(queries: Queries, id: string, condition: Prisma.GroupWhereInput): Promise<boolean> {
  return (await queries.group.count({ where: { id, ...condition } })) > 0;
}

/** When staff make the groups, a student is told of their own only. */
export async function groupChoice(access: CourseAccess): Promise<GroupChoice> {
  const { id: courseId, groupSizeLimit: sizeLimit } = access.course;
  const ownGroupId = access.enrollment.groupId;
  if (sizeLimit === null || (ownGroupId && (await isGroup(database(), ownGroupId, HAS_WORK)))) {
    const own = ownGroupId ? await listGroups(access, ownGroupId) : [];
    return { groups: own.map((group) => ({ ...group, isOpen: false })), ownGroupId, sizeLimit, mayChoose: false };
  }
  const [groups, closed] = await Promise.all([
    listGroups(access),
    database().group.findMany({ where: { courseId, ...IS_CLOSED }, select: { id: true } }),
  ]);
  const closedIds = new Set(closed.map(({ id }) => id));
  return {
    groups: groups.map((group) => ({ ...group, isOpen: group.members.length < sizeLimit && !closedIds.has(group.id) })),
    ownGroupId,
    sizeLimit,
    mayChoose: true,
  };
}

async function requireRoom(queries: Queries, courseId: string, groupId: string, sizeLimit: number): Promise<void> {
  const { name } = await findGroup(queries, courseId, groupId);
  if (await isGroup(queries, groupId, IS_CLOSED)) {
    throw new Refusal("conflict", `${name} has finished some work already, so only staff can add someone to it.`);
  }
  if ((await queries.enrollment.count({ where: { groupId } })) >= sizeLimit)
    throw new Refusal("conflict", `${name} is full.`);
}

/**
 * A group shares each member's extension. Once a deadline has passed, a move would lend the extra time to people who
 * may have seen the solution, or let its holder step out to see it.
 */
async function isOnExtraTime(queries: Queries, enrollmentId: string, groupIds: string[]): Promise<boolean> {
  const groupId = { in: groupIds };
  const extensions = await queries.extension.findMany({
    where: { assignment: { groupWork: true }, OR: [{ enrollmentId }, { groupId }, { enrollment: { groupId } }] },
    include: { assignment: true },
  });
  const now = Date.now();
  return extensions.some(
    ({ assignment, ...grant }) => phaseAt(termsOf(assignment, [grant]), now) !== phaseAt(termsOf(assignment, []), now),
  );
}

/** Joins a group, starts a new one, or leaves for none. */
export async function chooseGroup(
  { course, enrollment }: CourseAccess,
  choice: { id: string } | "new" | "none",
): Promise<void> {
  const classSize = await database().enrollment.count({ where: activeStudents(course.id) });
  await changePeople(
    course.id,
    async (queries, affect) => {
      const student = await queries.enrollment.findFirst({
        where: { ...activeStudents(course.id), id: enrollment.id },
        include: { course: true },
      });
      if (!student) throw new Refusal("forbidden", "Only students are in groups.");
      const sizeLimit = student.course.groupSizeLimit;
      if (sizeLimit === null) throw new Refusal("forbidden", "In this course the staff make the groups.");
      const from = student.groupId;
      if (typeof choice === "object" && choice.id === from) return;
      if (from && (await isGroup(queries, from, HAS_WORK))) {
        throw new Refusal("conflict", "Your group has begun its work, so only staff can move you now.");
      }
      if (typeof choice === "object") await requireRoom(queries, course.id, choice.id, sizeLimit);
      const groupIds = [...(from ? [from] : []), ...(typeof choice === "object" ? [choice.id] : [])];
      if (await isOnExtraTime(queries, student.id, groupIds)) {
        throw new Refusal(
          "conflict",
          "That move touches work that is still open past its deadline, so only staff can make it.",
        );
      }
      const groupId = choice === "none" ? null : choice === "new" ? (await addGroup(queries, course.id)).id : choice.id;
      await queries.enrollment.update({ where: { id: student.id }, data: { groupId } });
      affect([student]);
      // Groups that students start and abandon would pile up. One that staff have named is theirs to remove.
      const left =
        from &&
        (await queries.group.findFirst({ where: { id: from, members: { none: {} }, extensions: { none: {} } } }));
      if (left && /^Group \d+$/.test(left.name)) await retireGroups(queries, { id: left.id }, affect);
    },
    classSize <= LARGEST_LIVE_CLASS ? "everyone" : "staff",
  );
}
