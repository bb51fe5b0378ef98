"use server";

import { z } from "zod";
import { diagramSchema } from "@/lib/diagram/schema.ts";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";
import {
  createFreeDiagram,
  deleteFreeDiagram,
  loadOwnDiagram,
  renameFreeDiagram,
  setShareLink,
  titleSchema,
} from "@/server/live/free-diagrams";

/** Gives the new diagram's id; it opens at /diagrams/ID. */
export const createDiagram = action(
  z.object({ title: titleSchema.default(""), diagram: diagramSchema.optional() }),
  ({ title, diagram }, user) => createFreeDiagram(user, title, diagram),
);

export const renameDiagram = action(z.object({ id: idSchema, title: titleSchema }), async ({ id, title }, user) =>
  renameFreeDiagram(await loadOwnDiagram(user, id), title),
);

export const deleteDiagram = action(z.object({ id: idSchema }), async ({ id }, user) =>
  deleteFreeDiagram(await loadOwnDiagram(user, id)),
);

export const shareDiagram = action(
  z.object({ id: idSchema, canEdit: z.boolean(), isOn: z.boolean() }),
  async ({ id, canEdit, isOn }, user) => setShareLink(await loadOwnDiagram(user, id), canEdit, isOn),
);
