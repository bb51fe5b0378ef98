import type { Seat } from "@/lib/coursework/room.ts";
import { givenOf, type ProblemSpec } from "@/lib/exercises/index.ts";
import { compareNames } from "@/lib/roster/names.ts";
import { runtime } from "../../runtime";
import type { ProblemAccess } from "../access";
import { readStudents, teamsOf } from "../grades/students";

interface CanvasRow {
  readonly ownerId: string;
  readonly workspaceId: string;
  readonly diagramId: string;
  readonly variant: ProblemSpec | null;
  readonly helpRequestedAt: Date | null;
  readonly activeAt: Date;
  readonly isDone: boolean;
  readonly wrongAttempts: number;
}

/** Everyone who should be working on a problem: raised hands first, longest waiting first, and unopened canvases last. */
export async function readSeats({ course, assignment, problem }: ProblemAccess): Promise<Seat[]> {
  const [students, { rows }] = await Promise.all([
    readStudents(course.id),
    runtime().pool.query<CanvasRow>(
      `SELECT coalesce(w."groupId", w."enrollmentId") AS "ownerId", w.id AS "workspaceId", w."diagramId", w.variant,
         w."helpRequestedAt", d."updatedAt" AS "activeAt", graded.*
       FROM "Workspace" w JOIN "Diagram" d ON d.id = w."diagramId", LATERAL (
         SELECT count(*) FILTER (WHERE verdict = 'correct') > 0 AS "isDone",
           count(*) FILTER (WHERE verdict = 'incorrect')::int AS "wrongAttempts"
         FROM "Submission" WHERE "workspaceId" = w.id) graded
       WHERE w."problemId" = $1`,
      [problem.id],
    ),
  ]);
  const online = await runtime().live.usersOnline(rows.map(({ diagramId }) => diagramId));
  const canvases = new Map(rows.map((row) => [row.ownerId, row]));
  const groups = [...teamsOf(assignment.groupWork ? students : [])].map(([id, [{ groupName }]]) => ({
    id,
    name: groupName ?? "",
  }));
  const alone = students.filter(({ groupId }) => !(assignment.groupWork && groupId));

  const seats = [...groups.sort((a, b) => compareNames(a.name, b.name)), ...alone].map(({ id, name }): Seat => {
    const row = canvases.get(id);
    return {
      id,
      name,
      canvas: row ? { workspaceId: row.workspaceId, diagramId: row.diagramId } : null,
      given: row?.variant ? givenOf(row.variant) : null,
      isDone: row?.isDone ?? false,
      wrongAttempts: row?.wrongAttempts ?? 0,
      helpRequestedAt: row?.helpRequestedAt?.getTime() ?? null,
      onlineCount: online.get(row?.diagramId ?? "")?.length ?? 0,
      activeAt: row?.activeAt.getTime() ?? null,
    };
  });
  const urgency = ({ helpRequestedAt, canvas }: Seat): number =>
    helpRequestedAt ?? Number.MAX_SAFE_INTEGER - (canvas ? 1 : 0);
  return seats.sort((a, b) => urgency(a) - urgency(b));
}
