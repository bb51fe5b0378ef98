"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { ROSTER_LIMITS } from "@/lib/roster/entry.ts";
import { ROLES } from "@/lib/roster/views.ts";
import { siteOrigin } from "@/server/auth/request";
import { createResetLink } from "@/server/auth/resets";
import { loadCourse, loadMember } from "@/server/classroom/access";
import { setJoining } from "@/server/classroom/courses";
import { createPersonalLinks, inviteStaff, withdrawInvitation } from "@/server/classroom/people/invitations";
import {
  detailsSchema,
  dropMember,
  releasePlace,
  restoreMember,
  saveDetails,
  setRole,
} from "@/server/classroom/people/members";
import { mergePlaces } from "@/server/classroom/people/merging";
import { importRoster, previewRoster, rosterSchema } from "@/server/classroom/roster";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";
import { Refusal } from "@/server/refusal";

const inCourse = z.object({ courseId: idSchema });
const ofMember = z.object({ enrollmentId: idSchema });

export const openJoining = action(inCourse.extend({ open: z.boolean() }), async ({ courseId, open }, user) =>
  setJoining(await loadCourse(user, courseId, "instructor"), open),
);

export const invite = action(
  inCourse.extend({ role: z.enum(["assistant", "instructor"]) }),
  async ({ courseId, role }, user) =>
    (await siteOrigin()) + (await inviteStaff(await loadCourse(user, courseId, "instructor"), role)),
);

export const uninvite = action(inCourse.extend({ linkId: idSchema }), async ({ courseId, linkId }, user) =>
  withdrawInvitation(await loadCourse(user, courseId, "instructor"), linkId),
);

export const checkRoster = action(inCourse.extend({ entries: rosterSchema }), async ({ courseId, entries }, user) =>
  previewRoster(await loadCourse(user, courseId, "instructor"), entries),
);

export const applyRoster = action(
  inCourse.extend({ entries: rosterSchema, useGroups: z.boolean(), dropAbsent: z.boolean() }),
  async ({ courseId, entries, ...options }, user) =>
    importRoster(await loadCourse(user, courseId, "instructor"), entries, options),
);

export const makePersonalLinks = action(
  inCourse.extend({ whom: z.enum(["without-link", "waiting"]) }),
  async ({ courseId, whom }, user) => createPersonalLinks(await loadCourse(user, courseId, "instructor"), whom),
);

const pairsSchema = z
  .array(z.object({ placeId: idSchema, joinedId: idSchema }))
  .min(1, "Tick at least one student.")
  .max(ROSTER_LIMITS.rows);

export const mergeStudents = action(inCourse.extend({ pairs: pairsSchema }), async ({ courseId, pairs }, user) =>
  mergePlaces(await loadCourse(user, courseId, "instructor"), pairs),
);

export const makePersonalLink = action(ofMember, async ({ enrollmentId }, user) => {
  const [{ path }] = await createPersonalLinks(await loadMember(user, enrollmentId, "instructor"), {
    id: enrollmentId,
  });
  return (await siteOrigin()) + path;
});

export const resetMemberPassword = action(ofMember, async ({ enrollmentId }, user) => {
  const { member } = await loadMember(user, enrollmentId, "instructor");
  if (!member.userId) throw new Refusal("conflict", `${member.name} has no account yet. Send a personal link instead.`);
  return (await siteOrigin()) + (await createResetLink(user, member.userId));
});

export const changeRole = action(ofMember.extend({ role: z.enum(ROLES) }), async ({ enrollmentId, role }, user) => {
  const access = await loadMember(user, enrollmentId, "instructor");
  await setRole(access, role);
  if (access.member.userId === user.id && role === "student") redirect(`/courses/${access.course.id}`);
});

export const editDetails = action(ofMember.extend(detailsSchema.shape), async ({ enrollmentId, ...details }, user) =>
  saveDetails(await loadMember(user, enrollmentId, "instructor"), details),
);

export const drop = action(ofMember, async ({ enrollmentId }, user) => {
  const access = await loadMember(user, enrollmentId, "instructor");
  await dropMember(access);
  if (access.member.userId === user.id) redirect("/");
});

export const restore = action(ofMember, async ({ enrollmentId }, user) =>
  restoreMember(await loadMember(user, enrollmentId, "instructor")),
);

export const detachAccount = action(ofMember, async ({ enrollmentId }, user) =>
  releasePlace(await loadMember(user, enrollmentId, "instructor")),
);
