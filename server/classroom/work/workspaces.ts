import { randomInt } from "node:crypto";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { hasVariants, type ProblemSpec } from "@/lib/exercises/index.ts";
import type { Problem, Workspace } from "../../database/generated/client";
import { fromJson, toJson } from "../../database/json";
import { runTask } from "../../grading/run-task";
import { database, runtime } from "../../runtime";
import type { AssignmentAccess, ProblemAccess, WorkspaceAccess } from "../access";

/** A small family of variants can run out of languages; after this many tries one is given out twice. */
const TRIES_FOR_A_NEW_LANGUAGE = 25;

/** Whose canvas this person works on now. Someone with no group yet works alone, so that nobody is locked out. */
export function ownerOf({ assignment, enrollment }: AssignmentAccess): Pick<Workspace, "groupId" | "enrollmentId"> {
  const groupId = assignment.groupWork ? enrollment.groupId : null;
  return { groupId, enrollmentId: groupId ? null : enrollment.id };
}

export function specOf({
  problem,
  workspace,
}: {
  problem: Pick<Problem, "spec">;
  workspace: Pick<Workspace, "variant">;
}): ProblemSpec {
  return fromJson<ProblemSpec>(workspace.variant ?? problem.spec);
}

/** Finds this person's workspace for a problem, making it on the first visit. */
export async function openWorkspace(access: ProblemAccess): Promise<WorkspaceAccess> {
  const where = { problemId: access.problem.id, ...ownerOf(access) };
  const spec = fromJson<ProblemSpec>(access.problem.spec);
  for (let tries = 0; ; tries++) {
    const workspace = await database().workspace.findFirst({ where });
    if (workspace && tries > 0) runtime().live.announce(`staff:${access.course.id}`);
    if (workspace) return { ...access, workspace };
    const drawn = hasVariants(spec) ? await runTask("variant", { spec, seed: randomInt(2 ** 31) }) : null;
    await database().$transaction(async (queries) => {
      const diagram = await queries.diagram.create({ data: { snapshot: toJson(EMPTY_DIAGRAM) }, select: { id: true } });
      // A clash means that a teammate was first, or that someone already has this language.
      const { count } = await queries.workspace.createMany({
        data: {
          ...where,
          diagramId: diagram.id,
          variant: drawn ? toJson(drawn.variant) : undefined,
          variantKey: tries < TRIES_FOR_A_NEW_LANGUAGE ? drawn?.key : null,
        },
        skipDuplicates: true,
      });
      if (count === 0) await queries.diagram.delete({ where: { id: diagram.id }, select: { id: true } });
    });
  }
}

export async function setHelpRequested({ workspace, course }: WorkspaceAccess, wanted: boolean): Promise<void> {
  await database().workspace.update({
    where: { id: workspace.id },
    data: { helpRequestedAt: wanted ? (workspace.helpRequestedAt ?? new Date()) : null },
    select: { id: true },
  });
  runtime().live.announce(`workspace:${workspace.id}`);
  runtime().live.announce(`staff:${course.id}`);
}
