"use server";

import { z } from "zod";
import { fold } from "@/lib/roster/names.ts";
import { loadAccount, setRights } from "@/server/auth/administration";
import { nameSchema } from "@/server/auth/fields";
import { erasePerson } from "@/server/auth/personal-data";
import { siteOrigin } from "@/server/auth/request";
import { createResetLink } from "@/server/auth/resets";
import { action } from "@/server/entry/action";
import { idSchema } from "@/server/entry/input";
import { Refusal } from "@/server/refusal";

const ofAccount = z.object({ userId: idSchema });

export const changeRights = action(
  ofAccount.extend({ isAdmin: z.boolean(), canTeach: z.boolean() }),
  async ({ userId, ...rights }, user) => setRights(await loadAccount(user, userId), rights),
);

export const resetAccountPassword = action(ofAccount, async ({ userId }, user) => {
  const { account } = await loadAccount(user, userId);
  return (await siteOrigin()) + (await createResetLink(user, account.id));
});

export const eraseAccount = action(ofAccount.extend({ typedName: nameSchema }), async ({ userId, typedName }, user) => {
  const access = await loadAccount(user, userId);
  if (fold(typedName) !== fold(access.account.name)) throw new Refusal("invalid", "That is not this person's name.");
  await erasePerson(access);
});
