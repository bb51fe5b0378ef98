import { usesAttempt } from "@/lib/coursework/scores.ts";
import type { WorkStatus } from "@/lib/coursework/work-status.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { distinct, sharedRead } from "../../database/shared-read";
import { Refusal } from "../../refusal";
import { runtime } from "../../runtime";
import type { WorkspaceAccess } from "../access";
import { readAttempts } from "./attempt-rows";
import { viewAttempts } from "./attempts";
import { areSolutionsOpen, feedbackLevelAt } from "./disclosure";
import { readTerms } from "./members";
import { ownerOf } from "./workspaces";

const readAnswers = sharedRead(async (ids: readonly string[]) => {
  const { rows } = await runtime().pool.query<{ id: string; answer: Diagram }>({
    name: "answers",
    text: `SELECT id, answer FROM "Submission" WHERE id = ANY($1)`,
    values: [distinct(ids)],
  });
  return rows;
});

export async function readAnswer(submissionId: string): Promise<Diagram> {
  const row = (await readAnswers(submissionId)).find(({ id }) => id === submissionId);
  if (!row) throw new Refusal("not-found", "That attempt no longer exists.");
  return row.answer;
}

/** Staff see everything on a student's canvas; on their own, they see what a student would. */
export async function readWorkStatus(access: WorkspaceAccess): Promise<WorkStatus> {
  const { assignment, problem, workspace, enrollment } = access;
  const isOverseeing = access.isStaff && workspace.enrollmentId !== enrollment.id;
  const enrollmentId = isOverseeing ? null : enrollment.id;
  const [{ terms, extensions }, rows] = await Promise.all([
    // A student's terms are those of their present canvas: an older one must not tell what that still withholds.
    readTerms(assignment, isOverseeing ? workspace : ownerOf(access)),
    readAttempts({ problemId: problem.id, workspaceId: workspace.id, enrollmentId }),
  ]);
  const now = Date.now();
  const level = isOverseeing ? "repair" : feedbackLevelAt(assignment, terms, now);
  const attempts = viewAttempts(rows, { assignment, problem, extensions, enrollmentId, level });
  const latest = attempts.at(-1);
  return {
    now,
    pageVersion: [assignment.version, areSolutionsOpen(assignment, terms, now), ownerOf(access).groupId].join(" "),
    terms,
    attempts,
    attemptsLeft:
      terms.attemptLimit === null ? null : Math.max(0, terms.attemptLimit - rows.filter(usesAttempt).length),
    latestAnswer: latest ? await readAnswer(latest.id) : null,
    isHelpRequested: workspace.helpRequestedAt !== null,
  };
}
