"use server";

import { z } from "zod";
import { loadWorkspace } from "@/server/classroom/access";
import { setHelpRequested } from "@/server/classroom/work/workspaces";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";

export const setHelpRequestedAction = action(
  z.object({ workspaceId: idSchema, wanted: z.boolean() }),
  async ({ workspaceId, wanted }, user) => setHelpRequested(await loadWorkspace(user, workspaceId), wanted),
);
