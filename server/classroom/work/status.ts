import { usesAttempt } from "@/lib/coursework/scores.ts";
import { termsFinder } from "@/lib/coursework/terms.ts";
import type { WorkStatus } from "@/lib/coursework/work-status.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { fromJson } from "../../database/json";
import { database } from "../../runtime";
import type { WorkspaceAccess } from "../access";
import { viewAttempts } from "./attempts";
import { areSolutionsOpen, feedbackLevelAt } from "./disclosure";
import { attemptsOf, membersOf } from "./members";
import { ownerOf } from "./workspaces";

export async function readAnswer(submissionId: string): Promise<Diagram> {
  const { answer } = await database().submission.findUniqueOrThrow({
    where: { id: submissionId },
    select: { answer: true },
  });
  return fromJson<Diagram>(answer);
}

/** Staff see everything on a student's canvas; on their own, they see what a student would. */
export async function readWorkStatus(access: WorkspaceAccess): Promise<WorkStatus> {
  const { assignment, problem, workspace, enrollment } = access;
  const isOverseeing = access.isStaff && workspace.enrollmentId !== enrollment.id;
  const extensions = await database().extension.findMany({ where: { assignmentId: assignment.id } });
  const members = extensions.length
    ? await database().enrollment.findMany({ where: membersOf(workspace), select: { id: true } })
    : [];
  const terms = termsFinder(assignment, extensions)(
    workspace.groupId,
    members.map((member) => member.id),
  );
  const now = Date.now();

  const { attempts, verdicts } = await viewAttempts(
    isOverseeing ? { workspaceId: workspace.id } : attemptsOf(workspace, enrollment.id),
    {
      assignment,
      problem,
      extensions,
      enrollmentId: isOverseeing ? null : enrollment.id,
      level: isOverseeing ? "repair" : feedbackLevelAt(assignment, terms, now),
    },
  );
  const latest = attempts.at(-1);
  return {
    now,
    pageVersion: [assignment.version, areSolutionsOpen(assignment, terms, now), ownerOf(access).groupId].join(" "),
    terms,
    attempts,
    attemptsLeft:
      terms.attemptLimit === null ? null : Math.max(0, terms.attemptLimit - verdicts.filter(usesAttempt).length),
    latestAnswer: latest ? await readAnswer(latest.id) : null,
    isHelpRequested: workspace.helpRequestedAt !== null,
  };
}
