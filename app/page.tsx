import { GraduationCap, KeyRound, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { LinkList, LinkRow } from "@/components/classroom/assignments/link-list";
import { StandingList } from "@/components/classroom/assignments/standing-list";
import { Welcome } from "@/components/shell/welcome";
import { ButtonLink } from "@/components/ui/button";
import { Page, PageHeader } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { currentUser } from "@/server/auth/session";
import { loadAssignments, loadCourses } from "@/server/classroom/access";
import { readStandings } from "@/server/classroom/grades/standing";
import { runtime } from "@/server/runtime";

const ROLES = { student: "Student", assistant: "Assistant", instructor: "Instructor" };

export default async function HomePage(): Promise<ReactNode> {
  const user = await currentUser();
  if (!user) return <Welcome isDemo={runtime().settings.demo} />;
  const courses = await loadCourses(user);
  const standings = await Promise.all(
    courses
      .filter(({ isStaff }) => !isStaff)
      .map(async (access) => readStandings(access, await loadAssignments(access))),
  );
  const canTeach = user.canTeach || user.isAdmin;
  return (
    <Page width="medium">
      <PageHeader
        title="Your courses"
        actions={
          <>
            <ButtonLink href="/join" icon={KeyRound}>
              Join a course
            </ButtonLink>
            {canTeach && (
              <ButtonLink href="/courses/new" variant="primary" icon={Plus}>
                New course
              </ButtonLink>
            )}
          </>
        }
      />
      {courses.length > 0 ? (
        <LinkList label="Courses">
          {courses.map(({ course, enrollment }) => (
            <LinkRow
              key={course.id}
              href={`/courses/${course.id}`}
              title={course.name}
              detail={ROLES[enrollment.role]}
            />
          ))}
        </LinkList>
      ) : (
        <EmptyState icon={GraduationCap} title="You are not in a course yet">
          {canTeach
            ? "Make a course, then give its join link to your students."
            : "Join one with the code or link from your instructor."}
        </EmptyState>
      )}
      <StandingList standings={standings.flat()} showsCourse={standings.length > 1} />
    </Page>
  );
}
