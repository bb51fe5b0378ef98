import { givenOf } from "@/lib/exercises/index.ts";
import { loadSubmission } from "@/server/classroom/access";
import { readAnswer } from "@/server/classroom/work/status";
import { specOf } from "@/server/classroom/work/workspaces";
import { route } from "@/server/entry/route";

export const GET = route<{ submissionId: string }>(async ({ submissionId }, user) => {
  const access = await loadSubmission(user, submissionId);
  return { given: givenOf(specOf(access)), answer: await readAnswer(access.submissionId) };
});
