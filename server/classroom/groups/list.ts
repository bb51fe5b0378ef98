import { byName, compareNames } from "@/lib/roster/names.ts";
import type { EditShare, GroupMember, GroupView } from "@/lib/roster/views.ts";
import type { Enrollment } from "../../database/generated/client";
import { editShares } from "../../live/store";
import { database } from "../../runtime";
import type { CourseAccess } from "../access";
import { activeStudents, findGroup } from "./arrange";

const LISTED = { id: true, name: true, sortName: true, section: true, userId: true } as const;

function listed(members: Pick<Enrollment, keyof typeof LISTED>[], { isStaff }: CourseAccess): GroupMember[] {
  return members.sort(byName).map(({ id, name, section, userId }) => ({
    id,
    name,
    hasJoined: userId !== null,
    section: isStaff ? section : null,
  }));
}

export async function listGroups(access: CourseAccess, onlyId?: string): Promise<GroupView[]> {
  const groups = await database().group.findMany({
    where: { id: onlyId, courseId: access.course.id, archivedAt: null },
    include: { members: { select: LISTED } },
  });
  return groups
    .sort((a, b) => compareNames(a.name, b.name))
    .map(({ id, name, members }) => ({ id, name, members: listed(members, access) }));
}

export async function listUngrouped(access: CourseAccess): Promise<GroupMember[]> {
  const where = { ...activeStudents(access.course.id), groupId: null };
  return listed(await database().enrollment.findMany({ where, select: LISTED }), access);
}

/** Over all of a group's canvases: each member, and anyone else who has drawn there, such as a former member. */
export async function groupEditShares({ course }: CourseAccess, groupId: string): Promise<EditShare[]> {
  await findGroup(database(), course.id, groupId);
  const workspaces = await database().workspace.findMany({ where: { groupId }, select: { diagramId: true } });
  const byAuthor = new Map<string, EditShare>();
  for (const { userId, name, edits } of [
    ...(await editShares(workspaces.map(({ diagramId }) => diagramId))).values(),
  ].flat()) {
    const id = userId ?? "";
    byAuthor.set(id, { id, name, edits: edits + (byAuthor.get(id)?.edits ?? 0), isMember: false });
  }
  for (const member of await database().enrollment.findMany({ where: { groupId } })) {
    const id = member.userId ?? member.id;
    byAuthor.set(id, { id, name: member.name, edits: byAuthor.get(id)?.edits ?? 0, isMember: true });
  }
  return [...byAuthor.values()].sort((a, b) => b.edits - a.edits);
}
