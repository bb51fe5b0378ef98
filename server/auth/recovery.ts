import type { User } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database } from "../runtime";
import { loginField, loginOf } from "./accounts";
import { normalizeLogin } from "./fields";
import { replaceResetLink } from "./resets";

async function onlyAdministrator(): Promise<User> {
  const administrators = await database().user.findMany({ where: { isAdmin: true }, orderBy: { createdAt: "asc" } });
  if (administrators.length === 1) return administrators[0];
  if (administrators.length === 0) {
    throw new Refusal("not-found", "There is no administrator yet. Start the server and open the link that it prints.");
  }
  const logins = administrators.map((user) => loginOf(user) ?? user.name).join(", ");
  throw new Refusal("invalid", `There are several administrators. Name one of them: ${logins}.`);
}

/** Makes the named account an administrator, or takes the only one, and gives the path of a link to set its password. */
export async function recoverAdministrator(login?: string): Promise<{ name: string; path: string }> {
  const user = login
    ? await database().user.findUnique({ where: loginField(normalizeLogin(login)) })
    : await onlyAdministrator();
  if (!user) throw new Refusal("not-found", `No account has the email or username ${login}.`);
  await database().user.update({ where: { id: user.id }, data: { isAdmin: true, canTeach: true } });
  return { name: user.name, path: await replaceResetLink(user.id, null) };
}
