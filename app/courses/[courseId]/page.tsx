import { ClipboardList } from "lucide-react";
import type { ReactNode } from "react";
import { createAssignmentAction, importAssignmentAction } from "@/app/assignments/actions";
import { AssignmentSummary } from "@/components/classroom/assignments/assignment-summary";
import { LinkList, LinkRow } from "@/components/classroom/assignments/link-list";
import { NewAssignment } from "@/components/classroom/assignments/new-assignment";
import { StandingList } from "@/components/classroom/assignments/standing-list";
import { RefreshOn } from "@/components/live/refresh-on";
import { Page } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { type CourseAccess, loadAssignments, loadCourse } from "@/server/classroom/access";
import { readProgress } from "@/server/classroom/grades/progress";
import { readStandings } from "@/server/classroom/grades/standing";
import type { Assignment } from "@/server/database/generated/client";
import { page } from "@/server/entry/page";

export const metadata = { title: "Assignments" };

async function renderList(access: CourseAccess, assignments: readonly Assignment[]): Promise<ReactNode> {
  if (assignments.length === 0) {
    return (
      <EmptyState icon={ClipboardList} title="No assignments yet">
        {access.isInstructor
          ? "Make one: draw an NFA, set a due date and publish it."
          : "They appear here as soon as they open."}
      </EmptyState>
    );
  }
  if (!access.isStaff) return <StandingList standings={await readStandings(access, assignments)} />;
  const { studentCount, handedIn } = await readProgress(access);
  return (
    <LinkList label="Assignments">
      {assignments.map((assignment) => (
        <LinkRow
          key={assignment.id}
          href={`/assignments/${assignment.id}/${assignment.publishedAt || !access.isInstructor ? "results" : "edit"}`}
          title={assignment.title}
          detail={<AssignmentSummary assignment={assignment} />}
        >
          {assignment.publishedAt && (
            <>
              <span className="font-semibold">
                {handedIn.get(assignment.id) ?? 0} of {studentCount}
              </span>
              <span className="text-muted text-xs">handed in</span>
            </>
          )}
        </LinkRow>
      ))}
    </LinkList>
  );
}

export default page<{ courseId: string }>(async ({ courseId }, user) => {
  const access = await loadCourse(user, courseId);
  return (
    <Page>
      <RefreshOn topic={`course:${courseId}`} />
      {access.isInstructor && (
        <NewAssignment courseId={courseId} create={createAssignmentAction} importFile={importAssignmentAction} />
      )}
      {await renderList(access, await loadAssignments(access))}
    </Page>
  );
});
