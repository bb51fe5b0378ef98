import nfa from "@/examples/worked/two-branches.json";
import answer from "@/examples/worked/two-branches.one-wrong-cell.json";
import { place } from "@/lib/diagram/layout.ts";
import { EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { gradeAnswer, nfaToDfaProblem } from "@/lib/exercises/index.ts";
import type { Database } from "../database/client";
import { toJson } from "../database/json";

/** Text that careless quoting, escaping or line splitting would change. */
export const AWKWARD_TEXT = "ε \"q\" 'r' \\N \\. {1,2}\ttab\r\nline\u2028𝔸 __proto__";

/** Puts at least one row in every table, with nulls, long numbers and awkward text among them. */
export async function fillEveryTable(database: Database): Promise<void> {
  const when = new Date("2030-01-31T23:55:00.123Z");
  const name = "Sample Student 1";
  const { id: userId } = await database.user.create({ data: { name, email: "student-1@example.edu" } });
  const { id: courseId } = await database.course.create({ data: { name: "Sample course", timeZone: "Europe/Athens" } });
  const { id: groupId } = await database.group.create({ data: { courseId, name: "Group 1" } });
  const { id: enrollmentId } = await database.enrollment.create({
    data: { courseId, userId, groupId, name, role: "student", studentId: "007", section: "" },
  });
  await database.accessLink.create({
    data: { tokenHash: "spent", purpose: "reset", userId, expiresAt: when, usedAt: when },
  });

  const spec = nfaToDfaProblem(place(nfa));
  const { id: assignmentId } = await database.assignment.create({
    data: { courseId, title: "Subsets", instructions: AWKWARD_TEXT, groupWork: true, dueAt: when },
  });
  const { id: problemId } = await database.problem.create({
    data: { assignmentId, position: 0, points: 0.1 + 0.2, spec: toJson(spec) },
  });
  const { id: diagramId } = await database.diagram.create({ data: { snapshot: toJson(EMPTY_DIAGRAM), head: 1 } });
  const edits = [{ kind: "add-state", id: "s", name: "{q1,q3}", x: 1 / 3, y: -40 }];
  await database.editBatch.create({ data: { diagramId, seq: 1, batchId: "first", authorId: userId, edits } });
  await database.shareLink.create({ data: { token: "sample", diagramId, canEdit: false } });
  await database.chatMessage.create({ data: { diagramId, authorId: userId, text: AWKWARD_TEXT } });
  const { id: workspaceId } = await database.workspace.create({ data: { problemId, groupId, diagramId } });

  const grade = gradeAnswer(spec, place(answer), { partialCredit: false });
  await database.submission.create({
    data: {
      workspaceId,
      requestId: "first",
      submittedById: userId,
      submittedAt: when,
      answer: toJson(place(answer)),
      awaitingGrade: false,
      verdict: grade.verdict,
      score: grade.score,
      grade: toJson(grade),
      credits: { create: { enrollmentId } },
    },
  });
  await database.extension.create({ data: { assignmentId, groupId, extraAttempts: 1 } });
  await database.override.create({ data: { assignmentId, enrollmentId, points: 1 / 3, comment: "null" } });
  await database.mistakeComment.create({ data: { problemId, mistakeKey: "sample", text: AWKWARD_TEXT } });
  await database.rateLimit.create({ data: { key: "sample", expire: 2n ** 53n + 1n } });
}
