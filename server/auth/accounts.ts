import type { Viewer } from "../classroom/access";
import type { Queries } from "../database/client";
import type { Prisma, User } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database, runtime } from "../runtime";
import { guess, PASSWORD_GUESSES, PASSWORD_GUESSES_FROM_ANYWHERE } from "./attempts";
import { type NewAccount, normalizeLogin } from "./fields";
import { hashPassword, verifyPassword } from "./password";

/** A username has no `@`, so one field on the sign-in form can hold either. */
export function loginField(login: string): { email: string } | { username: string } {
  return login.includes("@") ? { email: login } : { username: login };
}

export function loginOf(user: Pick<User, "email" | "username">): string | null {
  return user.email ?? user.username;
}

export function loginTaken(login: string): Refusal {
  return new Refusal(
    "conflict",
    `There is already an account for ${login}. If it is yours, sign in; if not, choose a username.`,
  );
}

/** Hashing is slow, so it is done before any transaction begins. */
export async function draftAccount({ name, login, password }: NewAccount): Promise<Prisma.UserCreateManyInput> {
  return { name, ...loginField(login), passwordHash: await hashPassword(password) };
}

export async function createAccount(queries: Queries, draft: Prisma.UserCreateManyInput): Promise<User> {
  const [user] = await queries.user.createManyAndReturn({ data: draft, skipDuplicates: true });
  if (!user) throw loginTaken(draft.email ?? draft.username ?? "");
  return user;
}

export function accountOf(user: Viewer): Promise<User> {
  return database().user.findUniqueOrThrow({ where: { id: user.id } });
}

/** A new password raises the session version, and so starts every count afresh. */
function withPassword(user: User | null, password: string, from: string, login = ""): Promise<User | null> {
  const account = user ? `${user.id} ${user.sessionVersion}` : `unknown ${login}`;
  return guess(PASSWORD_GUESSES, `${from} ${account}`, () =>
    guess(PASSWORD_GUESSES_FROM_ANYWHERE, account, async () =>
      (await verifyPassword(user?.passwordHash, password)) ? user : null,
    ),
  );
}

/** An account that does not exist is refused, and limited, just like one whose password is wrong. */
export async function authenticate(typedLogin: string, password: string, address = "unknown"): Promise<User> {
  const login = normalizeLogin(typedLogin);
  const known = await database().user.findUnique({ where: loginField(login) });
  const user = await withPassword(known, password, address, login);
  if (!user) throw new Refusal("signed-out", "That email or username and password do not match.");
  return user;
}

export async function confirmPassword(viewer: Viewer, password: string): Promise<User> {
  const user = await withPassword(await accountOf(viewer), password, "signed-in");
  if (!user) throw new Refusal("forbidden", "That is not your current password.");
  return user;
}

/** Ends every session and withdraws every reset link. Call `afterNewPassword` once the transaction has committed. */
export async function storePassword(queries: Queries, userId: string, passwordHash: string): Promise<void> {
  await queries.user.update({ where: { id: userId }, data: { passwordHash, sessionVersion: { increment: 1 } } });
  await queries.accessLink.deleteMany({ where: { userId, purpose: "reset" } });
}

export function afterNewPassword(userId: string): void {
  runtime().live.recheckUsers([userId]);
}

export async function changePassword(viewer: Viewer, current: string, next: string): Promise<void> {
  await confirmPassword(viewer, current);
  const passwordHash = await hashPassword(next);
  await database().$transaction((queries) => storePassword(queries, viewer.id, passwordHash));
  afterNewPassword(viewer.id);
}

/** A name that came from a roster stays as the staff know it. */
export async function renameAccount(viewer: Viewer, name: string): Promise<void> {
  await database().user.update({
    where: { id: viewer.id },
    data: { name, enrollments: { updateMany: { where: { onRoster: false }, data: { name } } } },
  });
}
