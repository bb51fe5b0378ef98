import type { AttemptView } from "@/lib/coursework/work-status.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { type Given, givenOf } from "@/lib/exercises/index.ts";
import type { Enrollment, Problem, Workspace } from "../../database/generated/client";
import { editShares, readDiagram } from "../../live/store";
import { database } from "../../runtime";
import type { AssignmentAccess } from "../access";
import { readProblems } from "../assignments/form";
import { readAttempts } from "../work/attempt-rows";
import { viewAttempts } from "../work/attempts";
import { membersOf } from "../work/members";
import { ownerOf, specOf } from "../work/workspaces";
import { type AssignmentGrade, readGrades } from "./grades";

interface Canvas {
  readonly workspaceId: string;
  readonly given: Given;
  readonly drawing: Diagram;
  /** Edits by each member of a group; empty for someone working alone. */
  readonly shares: readonly { id: string; name: string; edits: number }[];
}

export interface StudentRecord {
  readonly grade: AssignmentGrade;
  readonly pointsPossible: number;
  readonly problems: readonly { id: string; points: number; attempts: AttemptView[]; canvas: Canvas | null }[];
  /** Newest first. */
  readonly overrides: readonly {
    id: string;
    points: number | null;
    comment: string;
    createdAt: Date;
    author: { name: string } | null;
  }[];
}

async function readCanvas(problem: Problem, workspace: Workspace): Promise<Canvas> {
  const members = workspace.groupId
    ? await database().enrollment.findMany({ where: membersOf(workspace), orderBy: { name: "asc" } })
    : [];
  const edits = (await editShares([workspace.diagramId])).get(workspace.diagramId);
  return {
    workspaceId: workspace.id,
    given: givenOf(specOf({ problem, workspace })),
    drawing: await readDiagram(workspace.diagramId),
    shares: members.map(({ id, name, userId }) => ({
      id,
      name,
      edits: edits?.find((share) => share.userId === userId)?.edits ?? 0,
    })),
  };
}

/** All that staff can know of one student on one assignment. */
export async function readStudentRecord(access: AssignmentAccess & { member: Enrollment }): Promise<StudentRecord> {
  const { assignment, member } = access;
  const ofAssignment = { assignmentId: assignment.id };
  const [[grades], problems, extensions, overrides] = await Promise.all([
    readGrades([assignment], member.id),
    readProblems(access),
    database().extension.findMany({ where: ofAssignment }),
    database().override.findMany({
      where: { ...ofAssignment, enrollmentId: member.id },
      select: { id: true, points: true, comment: true, createdAt: true, author: { select: { name: true } } },
      orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    }),
  ]);
  const records = problems.map(async (problem) => {
    const workspace = await database().workspace.findFirst({
      where: { problemId: problem.id, ...ownerOf({ ...access, enrollment: member }) },
    });
    const attempts = viewAttempts(
      await readAttempts({ problemId: problem.id, workspaceId: null, enrollmentId: member.id }),
      { assignment, problem, extensions, enrollmentId: member.id, level: "repair" },
    );
    return {
      id: problem.id,
      points: problem.points,
      attempts,
      canvas: workspace && (await readCanvas(problem, workspace)),
    };
  });
  return {
    grade: grades.gradeOf(member.id),
    pointsPossible: grades.pointsPossible,
    problems: await Promise.all(records),
    overrides,
  };
}
