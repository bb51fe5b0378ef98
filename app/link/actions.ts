"use server";

import { z } from "zod";
import { newPasswordSchema, signUpSchema, tokenSchema } from "@/server/auth/fields";
import { resetPassword } from "@/server/auth/resets";
import { acceptLink } from "@/server/classroom/people/invitations";
import { action, publicAction } from "@/server/entry/action";

export const joinByLink = action(z.object({ token: tokenSchema }), async ({ token }, user) => {
  return `/courses/${(await acceptLink(token, { user })).id}`;
});

export const signUpByLink = publicAction(signUpSchema, async ({ token, account }) => {
  return `/courses/${(await acceptLink(token, { account })).id}`;
});

export const resetByLink = publicAction(
  z.object({ token: tokenSchema, login: z.string().max(200), password: newPasswordSchema }),
  ({ token, login, password }) => resetPassword(token, password, login),
);
