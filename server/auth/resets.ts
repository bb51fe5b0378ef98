import type { Viewer } from "../classroom/access";
import type { Queries } from "../database/client";
import type { AccessLink, User } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database } from "../runtime";
import { afterNewPassword, loginField, loginOf, loginTaken, storePassword } from "./accounts";
import { loginSchema } from "./fields";
import { createLink, deadLink, findLink, spendLink } from "./links";
import { hashPassword } from "./password";

/**
 * Whoever makes a reset link could use it themselves. So an instructor gets one only for an account that opens nothing
 * they cannot open already, and that is checked again when the link is used. Nothing puts an account in a course but
 * its owner's own click, so an instructor cannot draw someone in to pass this test.
 */
async function mayReset(queries: Queries, makerId: string, userId: string): Promise<boolean> {
  const people = await queries.user.findMany({
    where: { id: { in: [makerId, userId] }, erasedAt: null },
    include: { enrollments: true },
  });
  const maker = people.find(({ id }) => id === makerId);
  const user = people.find(({ id }) => id === userId);
  if (!maker || !user || maker === user) return false;
  if (maker.isAdmin) return true;
  if (user.isAdmin || user.canTeach || user.campusIdentity) return false;
  const taught = new Set(
    maker.enrollments.filter((place) => place.role === "instructor" && !place.droppedAt).map((place) => place.courseId),
  );
  // A dropped place counts too: it holds that course's work, and can be restored.
  return (
    user.enrollments.some((place) => !place.droppedAt) &&
    user.enrollments.every((place) => taught.has(place.courseId) && place.role !== "instructor")
  );
}

/** A link with no maker comes from the server's own command line. Only the newest link of an account works. */
export async function replaceResetLink(userId: string, createdById: string | null): Promise<string> {
  return database().$transaction(async (queries) => {
    await queries.accessLink.deleteMany({ where: { userId, purpose: "reset" } });
    return createLink({ purpose: "reset", userId, createdById }, queries);
  });
}

export async function createResetLink(maker: Viewer, userId: string): Promise<string> {
  if (maker.id === userId) throw new Refusal("forbidden", "Change your own password on your account page.");
  if (!(await mayReset(database(), maker.id, userId))) {
    throw new Refusal(
      "forbidden",
      "Only an administrator can reset this password, because the account teaches, uses campus sign-in or reaches beyond your courses.",
    );
  }
  return replaceResetLink(userId, maker.id);
}

/** The account that a link would reset now, if any. */
export async function resetSubject(link: AccessLink | null, queries: Queries = database()): Promise<User | null> {
  if (link?.purpose !== "reset" || !link.userId) return null;
  if (link.createdById && !(await mayReset(queries, link.createdById, link.userId))) return null;
  return queries.user.findUnique({ where: { id: link.userId, erasedAt: null } });
}

async function giveLogin(queries: Queries, userId: string, typed: string): Promise<string> {
  const { data: login, error } = loginSchema.safeParse(typed);
  if (error) throw new Refusal("invalid", error.issues[0].message);
  if (await queries.user.findUnique({ where: loginField(login) })) throw loginTaken(login);
  await queries.user.update({ where: { id: userId }, data: loginField(login) });
  return login;
}

/** Gives the login to sign in with. `newLogin` is for an account from campus sign-in that has none. */
export async function resetPassword(token: string, password: string, newLogin = ""): Promise<string> {
  if (!(await findLink(token))) throw deadLink();
  const passwordHash = await hashPassword(password);
  const { id, login } = await database().$transaction(async (queries) => {
    const user = await resetSubject(await spendLink(queries, token, ["reset"]), queries);
    if (!user) throw deadLink();
    await storePassword(queries, user.id, passwordHash);
    // Someone who stole the account may have connected their own campus sign-in to keep a way in.
    await queries.user.update({ where: { id: user.id }, data: { campusIdentity: null, verifiedEmail: null } });
    return { id: user.id, login: loginOf(user) ?? (await giveLogin(queries, user.id, newLogin)) };
  });
  afterNewPassword(id);
  return login;
}
