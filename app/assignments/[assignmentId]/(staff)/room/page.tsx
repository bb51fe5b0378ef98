import { ProblemLinks } from "@/components/classroom/problem-links";
import { Wall } from "@/components/classroom/room/wall";
import { RefreshOn } from "@/components/live/refresh-on";
import { Page } from "@/components/ui/layout";
import { givenOf } from "@/lib/exercises/index.ts";
import { loadNumberedProblem } from "@/server/classroom/access";
import { readSeats } from "@/server/classroom/work/room";
import { specOf } from "@/server/classroom/work/workspaces";
import { page } from "@/server/entry/page";

export const metadata = { title: "Live room" };

export default page<{ assignmentId: string }>(async ({ assignmentId }, user, { query }) => {
  const { problems, ...access } = await loadNumberedProblem(user, assignmentId, query.problem, "assistant");
  const { course, problem } = access;
  const seats = await readSeats(access);
  return (
    <Page width={seats.length > 12 ? "full" : "wide"}>
      {/* Comings and goings are not announced, and only a page of canvases is followed live. */}
      <RefreshOn topic={`staff:${course.id}`} everySeconds={15} />
      <Wall
        key={problem.id}
        courseId={course.id}
        givenJson={JSON.stringify(givenOf(specOf({ problem, workspace: { variant: null } })))}
        seats={seats}
        now={Date.now()}
        problemLinks={<ProblemLinks count={problems.length} current={problem.position} />}
      />
    </Page>
  );
});
