import { Users } from "lucide-react";
import { collectUnsubmittedAction } from "@/app/assignments/actions";
import { CollectCard } from "@/components/classroom/results/collect-card";
import { RecentAttempts } from "@/components/classroom/results/recent-attempts";
import { RegradeCard } from "@/components/classroom/results/regrade-card";
import { ResultsTable } from "@/components/classroom/results/results-table";
import { RefreshOn } from "@/components/live/refresh-on";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { phaseAt, termsOf } from "@/lib/coursework/terms.ts";
import { loadAssignment } from "@/server/classroom/access";
import { readRecentAttempts, readRegradeReport, readResults } from "@/server/classroom/grades/results";
import { page } from "@/server/entry/page";

export const metadata = { title: "Results" };

export default page<{ assignmentId: string }>(async ({ assignmentId }, user) => {
  const access = await loadAssignment(user, assignmentId, "assistant");
  const { assignment, course } = access;
  const [results, recent, regrade] = await Promise.all([
    readResults(access),
    readRecentAttempts(access),
    readRegradeReport(access),
  ]);
  const isClosed = assignment.publishedAt !== null && phaseAt(termsOf(assignment, []), Date.now()) === "closed";
  return (
    <Page>
      <RefreshOn topic={`staff:${course.id}`} />
      {regrade && <RegradeCard assignmentId={assignmentId} report={regrade} />}
      {isClosed && <CollectCard assignmentId={assignmentId} collect={collectUnsubmittedAction} />}
      <RecentAttempts assignmentId={assignmentId} attempts={recent} />
      {results.rows.length > 0 ? (
        <ResultsTable {...results} assignmentId={assignmentId} showsGroups={assignment.groupWork} />
      ) : (
        <EmptyState
          icon={Users}
          title="No students yet"
          action={<ButtonLink href={`/courses/${course.id}/people`}>Add students</ButtonLink>}
        >
          Their attempts, drawings and grades will arrive here as they submit.
        </EmptyState>
      )}
    </Page>
  );
});
