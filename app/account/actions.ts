"use server";

import { cookies } from "next/headers";
import { z } from "zod";
import { changePassword, renameAccount } from "@/server/auth/accounts";
import { beginConnecting, CONNECT_COOKIE, CONNECT_SECONDS, disconnectCampus } from "@/server/auth/campus";
import { nameSchema, newPasswordSchema, typedPasswordSchema } from "@/server/auth/fields";
import { siteOrigin } from "@/server/auth/request";
import { action } from "@/server/entry/action";

export const saveName = action(z.object({ name: nameSchema }), ({ name }, user) => renameAccount(user, name));

export const savePassword = action(
  z.object({ current: typedPasswordSchema, next: newPasswordSchema }),
  ({ current, next }, user) => changePassword(user, current, next),
);

export const connectCampusSignIn = action(z.object({ password: typedPasswordSchema }), async ({ password }, user) => {
  const proof = await beginConnecting(user, password);
  const secure = (await siteOrigin()).startsWith("https:");
  (await cookies()).set(CONNECT_COOKIE, proof, { httpOnly: true, sameSite: "lax", secure, maxAge: CONNECT_SECONDS });
});

export const disconnectCampusSignIn = action(z.undefined(), (_, user) => disconnectCampus(user));
