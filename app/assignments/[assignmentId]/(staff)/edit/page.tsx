import { saveAssignmentAction } from "@/app/assignments/actions";
import { AssignmentEditor } from "@/components/classroom/assignments/assignment-editor";
import { loadAssignment } from "@/server/classroom/access";
import { readForm } from "@/server/classroom/assignments/form";
import { page } from "@/server/entry/page";

export const metadata = { title: "Edit the assignment" };

export default page<{ assignmentId: string }>(async ({ assignmentId }, user) => {
  const access = await loadAssignment(user, assignmentId, "instructor");
  return (
    <AssignmentEditor
      key={assignmentId}
      assignmentId={assignmentId}
      form={await readForm(access)}
      version={access.assignment.version}
      isPublished={access.assignment.publishedAt !== null}
      timeZone={access.course.timeZone}
      save={saveAssignmentAction}
    />
  );
});
