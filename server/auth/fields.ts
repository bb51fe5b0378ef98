import { z } from "zod";
import { isEmail, tidy } from "@/lib/roster/entry.ts";

/** What people type about themselves, their courses and their groups. */

const PASSWORD_LENGTH = { least: 8, most: 200 };
/** Anything longer is not worth tidying to see whether it then fits. */
const LONGEST_TYPED = 2_000;
const USERNAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$/u;

export function lineSchema(what: string, most: number): z.ZodType<string, string> {
  const tooLong = `Keep ${what} to ${most} characters.`;
  return z
    .string()
    .max(LONGEST_TYPED, tooLong)
    .transform(tidy)
    .pipe(z.string().min(1, `Enter ${what}.`).max(most, tooLong));
}

export const nameSchema = lineSchema("a name", 100);

export function normalizeLogin(login: string): string {
  return tidy(login.slice(0, LONGEST_TYPED)).toLowerCase();
}

export const loginSchema = lineSchema("an email or username", 200)
  .transform(normalizeLogin)
  .refine(
    (login) => isEmail(login) || USERNAME.test(login),
    "Enter an email address, or a username made of letters, digits, dots, hyphens and underscores.",
  );

export const typedPasswordSchema = z
  .string()
  .max(PASSWORD_LENGTH.most, `A password has at most ${PASSWORD_LENGTH.most} characters.`);

export const newPasswordSchema = typedPasswordSchema.min(
  PASSWORD_LENGTH.least,
  `Choose a password of at least ${PASSWORD_LENGTH.least} characters.`,
);

export const newAccountSchema = z.object({ name: nameSchema, login: loginSchema, password: newPasswordSchema });

export type NewAccount = z.output<typeof newAccountSchema>;

export const tokenSchema = z.string().max(200);

export const signUpSchema = z.object({ token: tokenSchema, account: newAccountSchema });
