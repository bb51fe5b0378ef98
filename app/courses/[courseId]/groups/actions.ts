"use server";

import { z } from "zod";
import { ROSTER_LIMITS } from "@/lib/roster/entry.ts";
import { loadCourse } from "@/server/classroom/access";
import {
  groupNameSchema,
  groupSizeSchema,
  makeRandomGroups,
  removeGroup,
  saveGroup,
  setGroupSizeLimit,
} from "@/server/classroom/groups/arrange";
import { chooseGroup } from "@/server/classroom/groups/choose";
import { groupEditShares } from "@/server/classroom/groups/list";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";

const inCourse = z.object({ courseId: idSchema });
const ofGroup = inCourse.extend({ groupId: idSchema });
const studentsSchema = z.array(idSchema).max(ROSTER_LIMITS.rows);

export const editGroup = action(
  inCourse.extend({
    groupId: idSchema.optional(),
    name: groupNameSchema.optional(),
    add: studentsSchema,
    remove: studentsSchema,
  }),
  async ({ courseId, ...edit }, user) => (await saveGroup(await loadCourse(user, courseId, "assistant"), edit)).id,
);

export const deleteGroup = action(ofGroup, async ({ courseId, groupId }, user) =>
  removeGroup(await loadCourse(user, courseId, "assistant"), groupId),
);

export const dealRandomGroups = action(
  inCourse.extend({
    size: groupSizeSchema,
    everyone: z.boolean(),
    withinSections: z.boolean(),
    joinedOnly: z.boolean().optional(),
  }),
  async ({ courseId, ...options }, user) => makeRandomGroups(await loadCourse(user, courseId, "assistant"), options),
);

export const allowChoosing = action(
  inCourse.extend({ sizeLimit: groupSizeSchema.nullable() }),
  async ({ courseId, sizeLimit }, user) => setGroupSizeLimit(await loadCourse(user, courseId, "assistant"), sizeLimit),
);

export const readEditShares = action(ofGroup, async ({ courseId, groupId }, user) =>
  groupEditShares(await loadCourse(user, courseId, "assistant"), groupId),
);

export const chooseOwnGroup = action(
  inCourse.extend({ choice: z.union([z.object({ id: idSchema }), z.enum(["new", "none"])]) }),
  async ({ courseId, choice }, user) => chooseGroup(await loadCourse(user, courseId), choice),
);
