import { notFound } from "next/navigation";
import { renderWork } from "@/app/work/work-view";
import { ProblemLinks } from "@/components/classroom/work/problem-links";
import { loadAssignment } from "@/server/classroom/access";
import { readProblems } from "@/server/classroom/assignments/form";
import { readHandedIn } from "@/server/classroom/work/work-page";
import { openWorkspace } from "@/server/classroom/work/workspaces";
import { page } from "@/server/entry/page";

export default page<{ assignmentId: string }>(async ({ assignmentId }, user, { query }) => {
  const access = await loadAssignment(user, assignmentId);
  const problems = await readProblems(access);
  const current = Number(query.problem ?? 1) - 1;
  const problem = problems[current] ?? notFound();
  return renderWork(
    await openWorkspace({ ...access, problem }),
    <ProblemLinks assignmentId={assignmentId} current={current} handedIn={await readHandedIn(access, problems)} />,
  );
});
