import type { Metadata } from "next";
import { GroupBoard } from "@/components/classroom/people/group-board";
import { GroupChooser } from "@/components/classroom/people/group-chooser";
import { RefreshOn } from "@/components/live/refresh-on";
import { Page } from "@/components/ui/layout";
import { loadCourse } from "@/server/classroom/access";
import { groupChoice } from "@/server/classroom/groups/choose";
import { listGroups, listUngrouped } from "@/server/classroom/groups/list";
import { page } from "@/server/entry/page";
import { allowChoosing, chooseOwnGroup, dealRandomGroups, deleteGroup, editGroup, readEditShares } from "./actions";

export const metadata: Metadata = { title: "Groups" };

export default page<{ courseId: string }>(async ({ courseId }, user) => {
  const access = await loadCourse(user, courseId);
  return (
    <Page>
      <RefreshOn topic={`${access.isStaff ? "staff" : "course"}:${courseId}`} />
      {access.isStaff ? (
        <GroupBoard
          courseId={courseId}
          groups={await listGroups(access)}
          ungrouped={await listUngrouped(access)}
          sizeLimit={access.course.groupSizeLimit}
          actions={{ editGroup, deleteGroup, dealRandomGroups, allowChoosing, readEditShares }}
        />
      ) : (
        <GroupChooser courseId={courseId} {...(await groupChoice(access))} choose={chooseOwnGroup} />
      )}
    </Page>
  );
});
