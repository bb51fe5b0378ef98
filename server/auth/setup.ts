import type { Queries } from "../database/client";
import type { User } from "../database/generated/client";
import { database } from "../runtime";
import { createAccount, draftAccount } from "./accounts";
import type { NewAccount } from "./fields";
import { createLink, deadLink, findLink, spendLink } from "./links";

export async function hasAdministrator(queries: Queries = database()): Promise<boolean> {
  return (await queries.user.count({ where: { isAdmin: true } })) > 0;
}

/** Until the transaction ends, no other can change who the administrators are. */
export async function lockAdministrators(queries: Queries): Promise<void> {
  await queries.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('powerset administrators'))`;
}

/** The path of a one-time link that creates the administrator, or null once there is one. */
export async function createSetupLink(): Promise<string | null> {
  return (await hasAdministrator()) ? null : createLink({ purpose: "setup" });
}

export async function isSetupLink(token: string): Promise<boolean> {
  return (await findLink(token))?.purpose === "setup" && !(await hasAdministrator());
}

/** Every start prints its own link, and the first one used ends them all. */
export async function completeSetup(token: string, account: NewAccount): Promise<User> {
  if (!(await isSetupLink(token))) throw deadLink();
  const draft = await draftAccount(account);
  return database().$transaction(async (queries) => {
    await lockAdministrators(queries);
    await spendLink(queries, token, ["setup"]);
    if (await hasAdministrator(queries)) throw deadLink();
    return createAccount(queries, { ...draft, isAdmin: true, canTeach: true });
  });
}
