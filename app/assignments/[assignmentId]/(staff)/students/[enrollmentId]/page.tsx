import { CalendarClock, PenTool } from "lucide-react";
import { recordOverrideAction } from "@/app/assignments/actions";
import { outOf } from "@/components/classroom/format";
import { EditShares } from "@/components/classroom/results/edit-shares";
import { OverrideCard } from "@/components/classroom/results/override-card";
import { AttemptList } from "@/components/classroom/work/attempt-list";
import { AnswerView } from "@/components/exercises/answer-view";
import { RefreshOn } from "@/components/live/refresh-on";
import { ButtonLink } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { loadStudentWork } from "@/server/classroom/access";
import { readStudentRecord } from "@/server/classroom/grades/student-record";
import { page } from "@/server/entry/page";

export const metadata = { title: "A student's attempts" };

export default page<{ assignmentId: string; enrollmentId: string }>(async ({ assignmentId, enrollmentId }, user) => {
  const access = await loadStudentWork(user, assignmentId, enrollmentId);
  const { member, course } = access;
  const { grade, pointsPossible, problems, overrides } = await readStudentRecord(access);
  return (
    <Page>
      <RefreshOn topic={`staff:${course.id}`} />
      <div className="flex flex-wrap items-center gap-x-5 gap-y-2">
        <div className="wrap-anywhere mr-auto min-w-0">
          <h2 className="font-semibold text-lg">{member.name}</h2>
          <p className="text-muted text-sm">{member.email ?? member.username}</p>
        </div>
        <p className="font-semibold text-lg tabular-nums">{outOf(grade.points, pointsPossible)}</p>
        <ButtonLink href={`/assignments/${assignmentId}/extensions?for=${member.id}`} icon={CalendarClock}>
          More time or attempts
        </ButtonLink>
      </div>
      <div className="grid items-start gap-6 lg:grid-cols-[1fr_20rem]">
        <div className="flex min-w-0 flex-col gap-6">
          {problems.map(({ id, points, attempts, canvas }, index) => (
            <Card
              key={id}
              title={`Problem ${index + 1}`}
              description={canvas ? "The canvas as it is now" : "Not opened yet"}
              actions={
                canvas && (
                  <ButtonLink href={`/work/${canvas.workspaceId}`} size="small" icon={PenTool}>
                    Join the canvas
                  </ButtonLink>
                )
              }
            >
              {canvas && (
                <div className="rounded-lg border bg-canvas p-2">
                  <AnswerView given={canvas.given} answer={canvas.drawing} />
                </div>
              )}
              {attempts.length > 0 ? (
                <AttemptList attempts={attempts} pointsPossible={points} />
              ) : (
                <p className="text-muted text-sm">No attempts.</p>
              )}
              {canvas && <EditShares shares={canvas.shares} />}
            </Card>
          ))}
        </div>
        <OverrideCard
          assignmentId={assignmentId}
          enrollmentId={member.id}
          computedPoints={grade.computedPoints}
          history={overrides}
          record={recordOverrideAction}
        />
      </div>
    </Page>
  );
});
