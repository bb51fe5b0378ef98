import type { Metadata } from "next";
import { JoinCard } from "@/components/classroom/people/join-card";
import { MemberTable } from "@/components/classroom/people/member-table";
import { OpenInvitations, PeopleToolbar } from "@/components/classroom/people/people-toolbar";
import { RefreshOn } from "@/components/live/refresh-on";
import { Page } from "@/components/ui/layout";
import { siteOrigin } from "@/server/auth/request";
import { loadCourse } from "@/server/classroom/access";
import { listInvitations } from "@/server/classroom/people/invitations";
import { listMembers } from "@/server/classroom/people/members";
import { page } from "@/server/entry/page";
import * as peopleActions from "./actions";

export const metadata: Metadata = { title: "People" };

export default page<{ courseId: string }>(async ({ courseId }, user) => {
  const access = await loadCourse(user, courseId, "assistant");
  const canManage = access.isInstructor;
  const [members, invitations] = await Promise.all([listMembers(access), canManage ? listInvitations(access) : []]);
  const actions = { ...peopleActions };
  return (
    <Page>
      <RefreshOn topic={`staff:${courseId}`} />
      <JoinCard
        courseId={courseId}
        origin={await siteOrigin()}
        code={access.course.joinCode}
        canManage={canManage}
        openJoining={actions.openJoining}
      />
      {canManage && <PeopleToolbar courseId={courseId} members={members} actions={actions} />}
      {invitations.length > 0 && <OpenInvitations courseId={courseId} invitations={invitations} actions={actions} />}
      <MemberTable courseId={courseId} members={members} canManage={canManage} actions={actions} />
    </Page>
  );
});
