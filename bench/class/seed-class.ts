import { randomUUID } from "node:crypto";
import { seedAssignment, worked } from "@/e2e/support/assignments";
import { Seed } from "@/e2e/support/seed";
import type { TestServer } from "@/e2e/support/server";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { blankProblem } from "@/lib/exercises/index.ts";
import { toJson } from "@/server/database/json";

export const GROUP_SIZE = 4;
export const RIGHT_ANSWER: Diagram = worked("two-branches.right");
export const WRONG_ANSWER: Diagram = worked("two-branches.one-wrong-cell");

/** One person, and the canvas that they work on. */
export interface Place {
  readonly userId: string;
  readonly login: string;
  readonly workspaceId: string;
  readonly diagramId: string;
}

export interface Class {
  readonly courseId: string;
  readonly assignmentId: string;
  readonly instructorLogin: string;
  /** Teammates are next to each other. */
  readonly places: readonly Place[];
  /** One more student, on a problem that is answered with an NFA. */
  readonly heavyPlace: Place;
}

/** Groups with a drawing under way on one problem, with partial credit. One group in fifty has an extension. */
export async function seedClass(server: TestServer, studentCount: number): Promise<Class> {
  const { database } = server;
  const { course, instructor, students } = await new Seed(server).course(1);
  const courseId = course.id;
  const dueAt = new Date(Date.now() + 3_600_000);
  const assignment = await seedAssignment(server, course, { groupWork: true, partialCredit: true, dueAt });
  const nfaAssignment = await seedAssignment(server, course, { groupWork: true, partialCredit: true }, [
    { ...blankProblem("expression-to-nfa"), expression: "(a|b)*abb" },
  ]);

  async function addGroup(name: string, problemId: string, drawing: Diagram) {
    const group = await database.group.create({ data: { courseId, name } });
    const { id: diagramId } = await database.diagram.create({ data: { snapshot: toJson(drawing) } });
    const workspace = await database.workspace.create({ data: { problemId, groupId: group.id, diagramId } });
    return { groupId: group.id, workspaceId: workspace.id, diagramId };
  }

  const groups: Awaited<ReturnType<typeof addGroup>>[] = [];
  while (groups.length * GROUP_SIZE < studentCount) {
    groups.push(await addGroup(`Group ${groups.length + 1}`, assignment.problems[0].id, RIGHT_ANSWER));
  }
  const places = Array.from({ length: studentCount }, (_, at) => ({
    ...groups[Math.floor(at / GROUP_SIZE)],
    userId: randomUUID(),
    login: `sample-${at + 2}@example.edu`,
    name: `Sample Student ${at + 2}`,
  }));
  const [{ id: heavyId, email, passwordHash }] = students;
  await database.user.createMany({
    data: places.map(({ userId, name, login }) => ({ id: userId, name, email: login, passwordHash })),
  });
  await database.enrollment.createMany({
    data: places.map(({ userId, name, groupId }) => ({ courseId, userId, name, groupId, role: "student" as const })),
  });
  await database.extension.createMany({
    data: groups
      .filter((_, at) => at % 50 === 0)
      .map(({ groupId }) => ({ assignmentId: assignment.id, groupId, dueAt: new Date(dueAt.getTime() + 86_400_000) })),
  });

  const alone = await addGroup("Group of one", nfaAssignment.problems[0].id, EMPTY_DIAGRAM);
  await database.enrollment.updateMany({ where: { userId: heavyId }, data: { groupId: alone.groupId } });
  await server.pool.query(`ANALYZE "User", "Enrollment", "Group", "Diagram", "Workspace"`);
  return {
    courseId,
    assignmentId: assignment.id,
    instructorLogin: instructor.email ?? "",
    places,
    heavyPlace: { ...alone, userId: heavyId, login: email ?? "" },
  };
}
