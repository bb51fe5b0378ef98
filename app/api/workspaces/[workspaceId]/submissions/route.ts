import { loadWorkspace } from "@/server/classroom/access";
import { readWorkStatus } from "@/server/classroom/work/status";
import { route } from "@/server/entry/route";

// POST is answered ahead of Next.js, by server/entry/submit-route.ts.
export const GET = route<{ workspaceId: string }>(async ({ workspaceId }, user) =>
  readWorkStatus(await loadWorkspace(user, workspaceId)),
);
