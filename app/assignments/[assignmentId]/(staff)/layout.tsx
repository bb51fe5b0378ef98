import { Eye } from "lucide-react";
import { AssignmentMenu } from "@/components/classroom/assignments/assignment-menu";
import { AssignmentSummary } from "@/components/classroom/assignments/assignment-summary";
import { SectionHeader } from "@/components/shell/section-header";
import { ButtonLink } from "@/components/ui/button";
import { NotationProvider } from "@/components/ui/notation";
import { readNotation } from "@/lib/notation.ts";
import { loadAssignment, loadCourses } from "@/server/classroom/access";
import { page } from "@/server/entry/page";
import {
  copyAssignmentAction,
  deleteAssignmentAction,
  releaseSolutionsAction,
  unpublishAssignmentAction,
} from "../../actions";

export default page<{ assignmentId: string }>(async ({ assignmentId }, user, { children }) => {
  const { assignment, course, isInstructor } = await loadAssignment(user, assignmentId, "assistant");
  const taught = (await loadCourses(user)).filter((access) => access.isInstructor);
  const base = `/assignments/${assignment.id}`;
  const tabs = [
    { href: `${base}/results`, label: "Results" },
    { href: `${base}/room`, label: "Live room" },
    { href: `${base}/insight`, label: "Insight" },
    { href: `${base}/extensions`, label: "Extensions" },
    ...(isInstructor ? [{ href: `${base}/edit`, label: "Edit" }] : []),
  ];
  return (
    <NotationProvider notation={readNotation(course.notation)}>
      <SectionHeader
        back={{ href: `/courses/${course.id}`, label: course.name }}
        title={assignment.title}
        description={<AssignmentSummary assignment={assignment} />}
        label="Assignment"
        tabs={tabs}
        actions={
          <>
            <ButtonLink href={base} icon={Eye}>
              Try as a student
            </ButtonLink>
            {isInstructor && (
              <AssignmentMenu
                assignmentId={assignment.id}
                courseId={course.id}
                isPublished={assignment.publishedAt !== null}
                isReleased={assignment.solutionsReleasedAt !== null}
                courses={taught.map(({ course: { id, name } }) => ({ id, name }))}
                actions={{
                  copy: copyAssignmentAction,
                  release: releaseSolutionsAction,
                  unpublish: unpublishAssignmentAction,
                  remove: deleteAssignmentAction,
                }}
              />
            )}
          </>
        }
      />
      {children}
    </NotationProvider>
  );
});
