import { type Terms, termsFinder } from "@/lib/coursework/terms.ts";
import type { Assignment, Enrollment, Extension, Prisma, Workspace } from "../../database/generated/client";
import { distinct, sharedRead } from "../../database/shared-read";
import { runtime } from "../../runtime";

type Owner = Pick<Workspace, "groupId" | "enrollmentId">;

/** The students whose canvas this is right now; for a single person's canvas, that person. */
export function membersOf({ groupId, enrollmentId }: Owner): Prisma.EnrollmentWhereInput {
  return groupId ? { groupId, droppedAt: null } : { id: enrollmentId ?? "" };
}

const readGroups = sharedRead(async (groupIds: readonly string[]) => {
  const { rows } = await runtime().pool.query<Pick<Enrollment, "id" | "groupId">>({
    name: "members",
    text: `SELECT id, "groupId" FROM "Enrollment" WHERE "groupId" = ANY($1) AND "droppedAt" IS NULL`,
    values: [distinct(groupIds)],
  });
  return rows;
});

async function readMemberIds({ groupId, enrollmentId }: Owner): Promise<string[]> {
  if (!groupId) return distinct([enrollmentId]);
  return (await readGroups(groupId)).filter((member) => member.groupId === groupId).map(({ id }) => id);
}

const readExtensions = sharedRead(async (assignmentIds: readonly string[]) => {
  const { rows } = await runtime().pool.query<Extension>({
    name: "extensions",
    text: `SELECT id, "assignmentId", "enrollmentId", "groupId", "dueAt", "extraAttempts"
           FROM "Extension" WHERE "assignmentId" = ANY($1)`,
    values: [distinct(assignmentIds)],
  });
  return rows;
});

export interface OwnerTerms {
  readonly terms: Terms;
  readonly memberIds: readonly string[];
  /** All of the assignment's, since earlier attempts may have been made in other company. */
  readonly extensions: readonly Extension[];
}

/** The terms that hold for a canvas's owner now, and what they rest on. */
export async function readTerms(assignment: Assignment, owner: Owner): Promise<OwnerTerms> {
  const [memberIds, found] = await Promise.all([readMemberIds(owner), readExtensions(assignment.id)]);
  const extensions = found.filter(({ assignmentId }) => assignmentId === assignment.id);
  return { terms: termsFinder(assignment, extensions)(owner.groupId, memberIds), memberIds, extensions };
}
