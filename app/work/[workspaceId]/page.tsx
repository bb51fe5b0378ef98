import { loadWorkspace } from "@/server/classroom/access";
import { page } from "@/server/entry/page";
import { renderWork } from "../work-view";

export default page<{ workspaceId: string }>(async ({ workspaceId }, user) =>
  renderWork(await loadWorkspace(user, workspaceId, "assistant")),
);
