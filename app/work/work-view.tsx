import type { ReactNode } from "react";
import { Brief } from "@/components/classroom/work/brief";
import { WorkArea } from "@/components/classroom/work/work-area";
import { BackLink } from "@/components/ui/layout";
import { NotationProvider } from "@/components/ui/notation";
import { Badge } from "@/components/ui/status";
import { givenOf } from "@/lib/exercises/index.ts";
import { readNotation } from "@/lib/notation.ts";
import type { WorkspaceAccess } from "@/server/classroom/access";
import { readWorkPage } from "@/server/classroom/work/work-page";
import { specOf } from "@/server/classroom/work/workspaces";
import { setHelpRequestedAction } from "./actions";

/** One canvas with all that surrounds it, for its students and for staff who join them. */
export async function renderWork(access: WorkspaceAccess, problemLinks?: ReactNode): Promise<ReactNode> {
  const { user, course, enrollment, assignment, problem, workspace, isStaff } = access;
  const { status, earlierDrawing, ...brief } = await readWorkPage(access);
  const given = givenOf(specOf(access));
  const staffMode = workspace.enrollmentId === enrollment.id ? "trial" : "visit";
  const mode = isStaff ? staffMode : "work";
  const back = isStaff
    ? { href: `/assignments/${assignment.id}/results`, label: "Results" }
    : { href: `/courses/${course.id}`, label: course.name };
  return (
    <NotationProvider notation={readNotation(course.notation)}>
      <title>{`${assignment.title} · Powerset`}</title>
      <WorkArea
        key={workspace.id}
        userId={user.id}
        courseId={course.id}
        workspaceId={workspace.id}
        diagramId={workspace.diagramId}
        given={given}
        pointsPossible={problem.points}
        status={status}
        mode={mode}
        latestCounts={assignment.countedAttempt === "latest"}
        earlierDrawing={earlierDrawing}
        setHelpRequested={setHelpRequestedAction}
        heading={
          <>
            <div className="flex min-w-0 flex-col items-start">
              <BackLink {...back} />
              <h1 className="-mt-0.5 max-w-full truncate font-semibold">{assignment.title}</h1>
            </div>
            {mode === "trial" && <Badge tone="accent">Trying it as a student</Badge>}
            {mode === "visit" && <Badge tone="accent">{brief.groupName ?? brief.memberNames[0]}</Badge>}
            {problemLinks}
          </>
        }
        brief={
          <Brief
            notation={readNotation(course.notation)}
            {...brief}
            given={given}
            points={problem.points}
            instructions={assignment.instructions}
            isGroupWork={assignment.groupWork && !isStaff}
          />
        }
      />
    </NotationProvider>
  );
}
