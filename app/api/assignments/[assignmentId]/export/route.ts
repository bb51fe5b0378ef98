import { loadAssignment } from "@/server/classroom/access";
import { exportAssignment } from "@/server/classroom/assignments/transfer";
import { attachment, route } from "@/server/entry/route";

export const GET = route<{ assignmentId: string }>(async ({ assignmentId }, user) => {
  const access = await loadAssignment(user, assignmentId, "instructor");
  return attachment(`${access.assignment.title}.assignment.json`, "application/json", await exportAssignment(access));
});
