import { grantExtensionAction } from "@/app/assignments/actions";
import { Extensions } from "@/components/classroom/assignments/extensions";
import { Page } from "@/components/ui/layout";
import { loadAssignment } from "@/server/classroom/access";
import { readExtensions } from "@/server/classroom/assignments/extensions";
import { page } from "@/server/entry/page";

export const metadata = { title: "Extensions" };

export default page<{ assignmentId: string }>(async ({ assignmentId }, user, { query }) => {
  const access = await loadAssignment(user, assignmentId, "assistant");
  return (
    <Page>
      <Extensions
        {...(await readExtensions(access))}
        assignmentId={assignmentId}
        timeZone={access.course.timeZone}
        chosenId={query.for}
        grant={grantExtensionAction}
      />
    </Page>
  );
});
