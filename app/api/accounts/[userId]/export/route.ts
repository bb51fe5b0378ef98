import { loadAccount } from "@/server/auth/administration";
import { exportPerson } from "@/server/auth/personal-data";
import { idSchema, parseInput } from "@/server/entry/input";
import { attachment, route } from "@/server/entry/route";

export const GET = route<{ userId: string }>(async ({ userId }, user) => {
  const access = await loadAccount(user, parseInput(idSchema, userId));
  return attachment(
    `${access.account.name}.json`,
    "application/json",
    JSON.stringify(await exportPerson(access), null, 2),
  );
});
