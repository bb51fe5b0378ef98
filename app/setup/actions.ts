"use server";

import { signUpSchema } from "@/server/auth/fields";
import { completeSetup } from "@/server/auth/setup";
import { publicAction } from "@/server/entry/action";

export const setUp = publicAction(signUpSchema, async ({ token, account }) => {
  await completeSetup(token, account);
  return "/";
});
