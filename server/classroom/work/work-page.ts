import type { WorkStatus } from "@/lib/coursework/work-status.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Problem } from "../../database/generated/client";
import { runTask } from "../../grading/run-task";
import { readDiagram } from "../../live/store";
import { database } from "../../runtime";
import type { AssignmentAccess, WorkspaceAccess } from "../access";
import { areSolutionsOpen } from "./disclosure";
import { membersOf } from "./members";
import { readWorkStatus } from "./status";
import { specOf } from "./workspaces";

async function readEarlierDrawing({ workspace, enrollment, isStaff }: WorkspaceAccess): Promise<Diagram | null> {
  if (isStaff || !workspace.groupId) return null;
  const alone = await database().workspace.findFirst({
    where: { problemId: workspace.problemId, enrollmentId: enrollment.id, diagram: { head: { gt: 0 } } },
    select: { diagramId: true },
  });
  return alone && readDiagram(alone.diagramId);
}

export interface WorkPage {
  readonly status: WorkStatus;
  readonly groupName: string | null;
  readonly memberNames: readonly string[];
  readonly earlierDrawing: Diagram | null;
  /** Null until this student may see it. */
  readonly solution: { readonly modelAnswer: Diagram | null } | null;
}

export async function readWorkPage(access: WorkspaceAccess): Promise<WorkPage> {
  const [status, members, earlierDrawing] = await Promise.all([
    readWorkStatus(access),
    database().enrollment.findMany({
      where: membersOf(access.workspace),
      select: { name: true, group: { select: { name: true } } },
      orderBy: { name: "asc" },
    }),
    readEarlierDrawing(access),
  ]);
  const isSolved = areSolutionsOpen(access.assignment, status.terms, status.now);
  return {
    status,
    groupName: access.workspace.groupId ? (members.at(0)?.group?.name ?? "An empty group") : null,
    memberNames: members.map(({ name }) => name),
    earlierDrawing,
    solution: isSolved ? { modelAnswer: (await runTask("review", specOf(access))).modelAnswer } : null,
  };
}

export async function readHandedIn({ enrollment }: AssignmentAccess, problems: readonly Problem[]): Promise<boolean[]> {
  const credited = await database().workspace.findMany({
    where: {
      problemId: { in: problems.map(({ id }) => id) },
      submissions: { some: { credits: { some: { enrollmentId: enrollment.id } } } },
    },
    select: { problemId: true },
  });
  return problems.map(({ id }) => credited.some(({ problemId }) => problemId === id));
}
