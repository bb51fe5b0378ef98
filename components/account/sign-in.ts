import { signIn as startSession } from "next-auth/react";

const UNREACHABLE = "The server could not be reached. Try again in a moment.";

/** Gives the reason if it fails. If it works the next page is loaded afresh, so that sockets carry the new cookie. */
export async function signIn(
  provider: "credentials" | "demo",
  typed: { login: string; password?: string },
  next: string,
): Promise<string | null> {
  // Left to itself, next-auth would keep this page's address, and any token in it, in a cookie.
  const answer = await startSession(provider, { ...typed, redirect: false, callbackUrl: "/" }).catch(() => undefined);
  if (!answer?.ok || answer.error) return answer?.error ?? UNREACHABLE;
  window.location.assign(next);
  return null;
}

/** For a password that has just been stored. Should signing in fail, the account is still there to try again. */
export async function signInWithNewPassword(login: string, password: string, next: string): Promise<void> {
  const failure = await signIn("credentials", { login, password }, next);
  if (failure) window.location.assign(`/sign-in?next=${encodeURIComponent(next)}`);
}

export async function signInAtCampus(next: string): Promise<void> {
  await startSession("campus", { callbackUrl: next });
}
