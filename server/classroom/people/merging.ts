import { isNameless } from "@/lib/roster/entry.ts";
import { withDetails } from "@/lib/roster/plan-import.ts";
import type { Queries } from "../../database/client";
import type { Enrollment, Extension, Prisma, Workspace } from "../../database/generated/client";
import { Refusal } from "../../refusal";
import type { CourseAccess } from "../access";
import { changePeople } from "./change";

/** An unclaimed place may have grades from its group or from staff, and work from an account that was detached. */
export const WITH_RECORDS = {
  credits: true,
  overrides: true,
  extensions: true,
  workspaces: true,
} satisfies Prisma.EnrollmentInclude;

type PlaceWithRecords = Prisma.EnrollmentGetPayload<{ include: typeof WITH_RECORDS }>;

async function moveExtension(queries: Queries, extension: Extension, enrollmentId: string): Promise<void> {
  const { assignmentId } = extension;
  const own = await queries.extension.findUnique({
    where: { assignmentId_enrollmentId: { assignmentId, enrollmentId } },
  });
  const later = (own?.dueAt ?? 0) > (extension.dueAt ?? 0) ? own : extension;
  await queries.extension.update({
    where: { id: (own ?? extension).id },
    data: {
      enrollmentId,
      dueAt: later?.dueAt,
      extraAttempts: Math.max(extension.extraAttempts, own?.extraAttempts ?? 0),
    },
  });
}

async function moveWorkspace(
  queries: Queries,
  { id, problemId, diagramId }: Workspace,
  enrollmentId: string,
): Promise<void> {
  const own = await queries.workspace.findUnique({ where: { problemId_enrollmentId: { problemId, enrollmentId } } });
  if (own) {
    const untouched = { head: 0, workspace: { submissions: { none: {} } } };
    const spare = await queries.diagram.findFirst({ where: { id: { in: [diagramId, own.diagramId] }, ...untouched } });
    if (!spare) {
      throw new Refusal(
        "conflict",
        "Both places have work on the same problem, and merging would lose one's. An instructor can drop one of them instead.",
      );
    }
    await queries.diagram.delete({ where: { id: spare.id } });
  }
  await queries.workspace.updateMany({ where: { id }, data: { enrollmentId } });
}

/** Folds an unclaimed roster place into the place of a student who joined by code, who keeps all of their own work. */
export async function absorbPlace(queries: Queries, place: PlaceWithRecords, joined: Enrollment): Promise<void> {
  const enrollmentId = joined.id;
  if (place.credits.length > 0) {
    await queries.credit.createMany({
      data: place.credits.map((credit) => ({ ...credit, enrollmentId })),
      skipDuplicates: true,
    });
  }
  if (place.overrides.length > 0)
    await queries.override.updateMany({ where: { enrollmentId: place.id }, data: { enrollmentId } });
  for (const extension of place.extensions) await moveExtension(queries, extension, enrollmentId);
  for (const workspace of place.workspaces) await moveWorkspace(queries, workspace, enrollmentId);
  await queries.enrollment.deleteMany({ where: { id: place.id } });
  await queries.enrollment.updateMany({
    where: { id: enrollmentId },
    data: {
      // What the student typed would be taken for the roster's word, and could stand in the way of the next import.
      ...withDetails({ ...joined, email: null, username: null }, place),
      name: isNameless(place) ? joined.name : place.name,
      onRoster: true,
      groupId: joined.groupId ?? place.groupId,
    },
  });
}

export async function mergePlaces(
  { course }: CourseAccess,
  pairs: readonly { placeId: string; joinedId: string }[],
): Promise<void> {
  await changePeople(course.id, async (queries, affect) => {
    const rows = await queries.enrollment.findMany({
      where: {
        courseId: course.id,
        role: "student",
        droppedAt: null,
        id: { in: pairs.flatMap((pair) => [pair.placeId, pair.joinedId]) },
      },
      include: WITH_RECORDS,
    });
    const unused = new Map(rows.map((row) => [row.id, row]));
    for (const { placeId, joinedId } of pairs) {
      const [place, joined] = [unused.get(placeId), unused.get(joinedId)];
      if (!place || place.userId || !joined?.userId || joined.onRoster) {
        throw new Refusal(
          "conflict",
          "Only an unclaimed roster place and a student who joined by code can be merged. Reload the page.",
        );
      }
      unused.delete(placeId);
      unused.delete(joinedId);
      await absorbPlace(queries, place, joined);
      affect([joined]);
    }
  });
}
