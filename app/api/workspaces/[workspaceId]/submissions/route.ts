import { loadWorkspace } from "@/server/classroom/access";
import { readWorkStatus } from "@/server/classroom/work/status";
import { submissionSchema, submit } from "@/server/classroom/work/submit";
import { route, routeWithBody } from "@/server/entry/route";

type Params = { workspaceId: string };

export const GET = route<Params>(async ({ workspaceId }, user) =>
  readWorkStatus(await loadWorkspace(user, workspaceId)),
);

export const POST = routeWithBody<Params>(async ({ workspaceId }, user, body) => {
  const access = await loadWorkspace(user, workspaceId);
  return submit(access, body.read(submissionSchema), body.arrivedAt);
});
