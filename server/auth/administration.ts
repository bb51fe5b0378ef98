import { tidy } from "@/lib/roster/entry.ts";
import type { AccountList } from "@/lib/roster/views.ts";
import type { Viewer } from "../classroom/access";
import type { Queries } from "../database/client";
import type { User } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database } from "../runtime";
import { loginOf } from "./accounts";
import { lockAdministrators } from "./setup";

const SHOWN = 50;

export interface AccountAccess {
  readonly administrator: Viewer;
  readonly account: User;
}

function notAdministrator(): Refusal {
  return new Refusal("forbidden", "Only an administrator can do that.");
}

export async function loadAccount(viewer: Viewer, id: string): Promise<AccountAccess> {
  if (!viewer.isAdmin) throw notAdministrator();
  const account = await database().user.findUnique({ where: { id, erasedAt: null } });
  if (!account) throw new Refusal("not-found", "That account does not exist.");
  return { administrator: viewer, account };
}

/** Two administrators who remove each other at the same moment must not both succeed. */
export async function confirmAdministrator(queries: Queries, { administrator, account }: AccountAccess): Promise<void> {
  if (administrator.id === account.id)
    throw new Refusal("forbidden", "Another administrator has to do that to your account.");
  await lockAdministrators(queries);
  if (!(await queries.user.findUnique({ where: { id: administrator.id, isAdmin: true } }))) throw notAdministrator();
}

export async function findAccounts(viewer: Viewer, search: string): Promise<AccountList> {
  if (!viewer.isAdmin) throw notAdministrator();
  const text = { contains: tidy(search).replace(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
  const where = {
    erasedAt: null,
    OR: [
      { name: text },
      { email: text },
      { username: text },
      { verifiedEmail: text },
      { enrollments: { some: { studentId: text } } },
    ],
  };
  const [total, users] = await Promise.all([
    database().user.count({ where }),
    database().user.findMany({
      where,
      orderBy: [{ isAdmin: "desc" }, { canTeach: "desc" }, { name: "asc" }],
      take: SHOWN,
      include: { enrollments: { where: { droppedAt: null }, select: { course: { select: { name: true } } } } },
    }),
  ]);
  const accounts = users.map((user) => ({
    id: user.id,
    name: user.name,
    login: loginOf(user) ?? user.verifiedEmail,
    isAdmin: user.isAdmin,
    canTeach: user.canTeach,
    usesCampus: user.campusIdentity !== null,
    isYou: user.id === viewer.id,
    courses: user.enrollments.map(({ course }) => course.name),
  }));
  return { total, accounts };
}

export async function setRights(access: AccountAccess, rights: Pick<User, "isAdmin" | "canTeach">): Promise<void> {
  await database().$transaction(async (queries) => {
    await confirmAdministrator(queries, access);
    await queries.user.update({
      where: { id: access.account.id },
      data: { isAdmin: rights.isAdmin, canTeach: rights.canTeach || rights.isAdmin },
    });
  });
}
