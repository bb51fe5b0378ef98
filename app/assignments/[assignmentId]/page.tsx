import { renderWork } from "@/app/work/work-view";
import { ProblemLinks } from "@/components/classroom/problem-links";
import { loadNumberedProblem } from "@/server/classroom/access";
import { readHandedIn } from "@/server/classroom/work/work-page";
import { openWorkspace } from "@/server/classroom/work/workspaces";
import { page } from "@/server/entry/page";

export default page<{ assignmentId: string }>(async ({ assignmentId }, user, { query }) => {
  const { problems, ...access } = await loadNumberedProblem(user, assignmentId, query.problem);
  const handedIn = problems.length > 1 ? await readHandedIn(access, problems) : [];
  return renderWork(
    await openWorkspace(access),
    <ProblemLinks count={problems.length} current={access.problem.position} handedIn={handedIn} />,
  );
});
