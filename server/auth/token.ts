import { createHash } from "node:crypto";
import { parse } from "cookie";
import { decode, encode, type JWT } from "next-auth/jwt";
import type { Viewer } from "../classroom/access";
import type { User } from "../database/generated/client";
import { database, runtime, type Settings } from "../runtime";

/** About a term, so that a session does not run out on a deadline night. */
export const SESSION_SECONDS = 150 * 24 * 60 * 60;

export type SessionOwner = Pick<User, "id" | "sessionVersion">;

type CookieSettings = Pick<Settings, "secret"> & Partial<Pick<Settings, "publicUrl">>;

/**
 * Cookies ignore ports, so the name is tied to the installation: the demo and a real server on one machine do not sign
 * each other out. Under HTTPS, `__Host-` keeps other sites of the same campus domain from planting a session.
 */
export function sessionCookieName({ secret, publicUrl }: CookieSettings): string {
  const installation = createHash("sha256").update(`cookie name:${secret}`).digest("hex").slice(0, 8);
  return `${publicUrl?.startsWith("https:") ? "__Host-" : ""}powerset-session-${installation}`;
}

export function sessionClaims(user: SessionOwner): JWT {
  return { sub: user.id, version: user.sessionVersion };
}

/** The cookie that signing in would give this user. */
export async function mintSessionCookie(
  user: SessionOwner,
  settings: CookieSettings = runtime().settings,
): Promise<{ name: string; value: string }> {
  const value = await encode({ token: sessionClaims(user), secret: settings.secret, maxAge: SESSION_SECONDS });
  return { name: sessionCookieName(settings), value };
}

/** Null means signed out. When the database cannot be reached this throws, so that an outage signs nobody out. */
export async function userFromCookies(cookieHeader: string | undefined): Promise<Viewer | null> {
  const { settings } = runtime();
  const token = parse(cookieHeader ?? "")[sessionCookieName(settings)];
  const claims = await decode({ token, secret: settings.secret }).catch(() => null);
  if (!claims?.sub || typeof claims.version !== "number") return null;
  return database().user.findUnique({
    where: { id: claims.sub, sessionVersion: claims.version, erasedAt: null },
    select: { id: true, name: true, isAdmin: true, canTeach: true },
  });
}
