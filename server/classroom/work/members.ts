import type { Prisma, Workspace } from "../../database/generated/client";

/** The students whose canvas this is right now; for a single person's canvas, that person. */
export function membersOf({
  groupId,
  enrollmentId,
}: Pick<Workspace, "groupId" | "enrollmentId">): Prisma.EnrollmentWhereInput {
  return groupId ? { groupId, droppedAt: null } : { id: enrollmentId ?? "" };
}

/** A person's attempts follow them from group to group, so that changing groups gives no fresh ones. */
export function attemptsOf(workspace: Workspace, enrollmentId: string): Prisma.SubmissionWhereInput {
  return {
    workspace: { problemId: workspace.problemId },
    OR: [{ workspaceId: workspace.id }, { credits: { some: { enrollmentId } } }],
  };
}

export function extensionsOf(
  assignmentId: string,
  groupId: string | null,
  enrollmentIds: string[],
): Prisma.ExtensionWhereInput {
  return { assignmentId, OR: [{ enrollmentId: { in: enrollmentIds } }, ...(groupId ? [{ groupId }] : [])] };
}
