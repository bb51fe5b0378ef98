import type { Queries } from "../../database/client";
import type { Prisma } from "../../database/generated/client";

/** Leaves out the canvases on which staff try an assignment. */
export const STUDENT_WORKSPACE = {
  OR: [{ groupId: { not: null } }, { enrollment: { role: "student" } }],
} satisfies Prisma.WorkspaceWhereInput;

/** Whether any student has drawn or submitted anything on these problems. */
export async function hasStudentWork(queries: Queries, problem: Prisma.ProblemWhereInput): Promise<boolean> {
  const begun = { OR: [{ diagram: { head: { gt: 0 } } }, { submissions: { some: {} } }] };
  const found = await queries.workspace.findFirst({
    where: { problem, AND: [STUDENT_WORKSPACE, begun] },
    select: { id: true },
  });
  return found !== null;
}

/** Deleting a problem would take its workspaces but leave their diagrams behind. */
export async function deleteCanvases(queries: Queries, problem: Prisma.ProblemWhereInput): Promise<void> {
  await queries.diagram.deleteMany({ where: { workspace: { problem } } });
}
