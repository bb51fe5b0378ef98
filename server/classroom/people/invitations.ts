import { isNameless } from "@/lib/roster/entry.ts";
import { byName } from "@/lib/roster/names.ts";
import { type Invitation, type PersonalLink, ROLES } from "@/lib/roster/views.ts";
import { accountOf, createAccount, draftAccount } from "../../auth/accounts";
import type { NewAccount } from "../../auth/fields";
import { createLink, deadLink, draftLink, findLink, spendLink, stillUsable } from "../../auth/links";
import type { Queries } from "../../database/client";
import type { AccessLink, Course, Enrollment, Role, User } from "../../database/generated/client";
import { Refusal } from "../../refusal";
import { database } from "../../runtime";
import type { CourseAccess, Viewer } from "../access";
import { changePeople } from "./change";
import { placeFor, wasDropped } from "./joining";
import { detailsOf } from "./members";
import { absorbPlace, WITH_RECORDS } from "./merging";

/** One-time links into a course: an invitation gives a staff role, and a personal link gives one roster place. */

export function inviteStaff({ course, user }: CourseAccess, role: Exclude<Role, "student">): Promise<string> {
  return createLink({ purpose: "invite", courseId: course.id, role, createdById: user.id });
}

export async function listInvitations({ course }: CourseAccess): Promise<Invitation[]> {
  const links = await database().accessLink.findMany({
    where: { courseId: course.id, purpose: "invite", ...stillUsable() },
    orderBy: { createdAt: "asc" },
  });
  return links.flatMap(({ id, role, expiresAt }) => (role ? [{ id, role, expiresAt }] : []));
}

export async function withdrawInvitation({ course }: CourseAccess, id: string): Promise<void> {
  await database().accessLink.deleteMany({ where: { id, courseId: course.id, purpose: "invite" } });
}

/**
 * Links for all who have none, for all who have not joined, or for one student. Only hashes are stored, so a link
 * cannot be shown again; a new one ends the old, which is also the remedy for one sent to the wrong person.
 */
export async function createPersonalLinks(
  { course, user }: CourseAccess,
  whom: "without-link" | "waiting" | { id: string },
): Promise<PersonalLink[]> {
  return changePeople(
    course.id,
    async (queries) => {
      const chosen =
        whom === "waiting" ? {} : whom === "without-link" ? { links: { none: stillUsable() } } : { id: whom.id };
      const places = await queries.enrollment.findMany({
        where: { ...chosen, courseId: course.id, userId: null, droppedAt: null },
      });
      if (places.length === 0) throw new Refusal("conflict", "Nobody there is waiting for a link.");
      const links = places.sort(byName).map((place) => ({
        place,
        ...draftLink({ purpose: "claim", courseId: course.id, enrollmentId: place.id, createdById: user.id }),
      }));
      await queries.accessLink.deleteMany({ where: { enrollmentId: { in: places.map(({ id }) => id) } } });
      await queries.accessLink.createMany({ data: links.map(({ row }) => row) });
      return links.map(({ place, path }) => ({ ...detailsOf(place), path }));
    },
    "staff",
  );
}

export interface Offer {
  course: Course;
  role: Role;
  place: Enrollment | null;
}

export async function offerOf(link: AccessLink | null): Promise<Offer | null> {
  if (!link?.courseId) return null;
  const { course, enrollment } = await database().accessLink.findUniqueOrThrow({
    where: { id: link.id },
    include: { course: true, enrollment: true },
  });
  return course && !enrollment?.userId ? { course, role: link.role ?? "student", place: enrollment } : null;
}

async function claimPlace(queries: Queries, placeId: string, user: User, own: Enrollment | null): Promise<void> {
  const place = await queries.enrollment.findUnique({
    where: { id: placeId, userId: null, droppedAt: null },
    include: WITH_RECORDS,
  });
  if (!place) throw deadLink();
  if (own?.droppedAt) throw wasDropped();
  if (own && (own.onRoster || own.role !== "student")) {
    throw new Refusal(
      "conflict",
      `You are already in this course as ${own.name}. This link is for ${place.name}, and still works for them.`,
    );
  }
  if (own) return absorbPlace(queries, place, own);
  await queries.enrollment.update({
    where: { id: place.id },
    data: { userId: user.id, name: isNameless(place) ? user.name : undefined },
  });
}

async function takeRole(queries: Queries, { course, role }: Offer, user: User, own: Enrollment | null): Promise<void> {
  if (own && !own.droppedAt && ROLES.indexOf(own.role) >= ROLES.indexOf(role)) {
    throw new Refusal(
      "conflict",
      "You are already on this course's staff. The invitation still works for someone else.",
    );
  }
  if (own) await queries.enrollment.update({ where: { id: own.id }, data: { role, droppedAt: null, groupId: null } });
  else await queries.enrollment.create({ data: { courseId: course.id, ...placeFor(user, role) } });
}

/** For someone signed in, or with the account to make for them. If anything is refused, the link is not used up. */
export async function acceptLink(token: string, who: { user: Viewer } | { account: NewAccount }): Promise<Course> {
  const offer = await offerOf(await findLink(token));
  if (!offer) throw deadLink();
  const person = "user" in who ? { user: await accountOf(who.user) } : { draft: await draftAccount(who.account) };
  const courseId = offer.course.id;
  await changePeople(
    courseId,
    async (queries, affect) => {
      await spendLink(queries, token, ["invite", "claim"]);
      const user = person.draft ? await createAccount(queries, person.draft) : person.user;
      const own = await queries.enrollment.findUnique({ where: { courseId_userId: { courseId, userId: user.id } } });
      if (offer.place) await claimPlace(queries, offer.place.id, user, own);
      else await takeRole(queries, offer, user, own);
      if (own) affect([own]);
    },
    "staff",
  );
  return offer.course;
}
