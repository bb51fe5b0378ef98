import { limitRate, type RateRule, refundRate } from "../rate-limits";

/**
 * Only wrong guesses count, and passwords are counted by account: a whole lecture hall shares one campus address, and
 * nobody in it is slowed by the others.
 */

/** For one account from one address, so that someone guessing from elsewhere does not lock its owner out. */
export const PASSWORD_GUESSES: RateRule = {
  name: "password",
  points: 10,
  seconds: 300,
  message: "Too many wrong passwords for this account.",
};

export const PASSWORD_GUESSES_FROM_ANYWHERE: RateRule = { ...PASSWORD_GUESSES, name: "password-anywhere", points: 50 };

export const CODE_GUESSES: RateRule = {
  name: "join-code",
  points: 10,
  seconds: 300,
  message: "Too many wrong join codes.",
};

/** Someone with no account yet can only be counted by address, so this leaves room for a hall full of typing errors. */
export const STRANGERS_CODE_GUESSES: RateRule = {
  ...CODE_GUESSES,
  name: "join-code-address",
  points: 600,
  seconds: 60,
};

export const SIGN_UPS: RateRule = {
  name: "sign-up",
  points: 2_000,
  seconds: 3_600,
  message: "Too many accounts have been made from this address.",
};

/** Counts the guess before it is checked, so that guesses sent together cannot slip past the limit. */
export async function guess<Found>(
  rule: RateRule,
  key: string,
  check: () => Promise<Found | null>,
): Promise<Found | null> {
  await limitRate(rule, key);
  const found = await check();
  if (found !== null) await refundRate(rule, key);
  return found;
}
