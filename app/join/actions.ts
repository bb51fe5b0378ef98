"use server";

import { z } from "zod";
import { signUpSchema, tokenSchema } from "@/server/auth/fields";
import { askerAddress } from "@/server/auth/request";
import { joinCourse, signUpAndJoin } from "@/server/classroom/people/joining";
import { action, publicAction } from "@/server/entry/action";

export const joinByCode = action(z.object({ token: tokenSchema }), async ({ token }, user) => {
  return `/courses/${(await joinCourse(user, token)).id}`;
});

export const signUpByCode = publicAction(signUpSchema, async ({ token, account }) => {
  return `/courses/${(await signUpAndJoin(account, token, await askerAddress())).id}`;
});
