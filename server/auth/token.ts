import { createHash } from "node:crypto";
import { parse } from "cookie";
import { decode, encode, type JWT } from "next-auth/jwt";
import type { Viewer } from "../classroom/access";
import type { User } from "../database/generated/client";
import { distinct, sharedRead } from "../database/shared-read";
import { runtime, type Settings } from "../runtime";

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

const MOST_REMEMBERED = 10_000;
const decoded = new Map<string, JWT>();

/** Decrypting is dear, and a token always says the same. Whether its session still stands is asked on every use. */
async function claimsOf(token: string, secret: string): Promise<JWT | null> {
  const key = `${secret} ${token}`;
  const known = decoded.get(key);
  if (known && Number(known.exp) * 1_000 > Date.now()) return known;
  const claims = await decode({ token, secret }).catch(() => null);
  if (decoded.size >= MOST_REMEMBERED) decoded.clear();
  if (claims) decoded.set(key, claims);
  return claims;
}

const findUsers = sharedRead(async (ids: readonly string[]) => {
  const { rows } = await runtime().pool.query<Viewer & SessionOwner>({
    name: "session-users",
    text: `SELECT id, name, "isAdmin", "canTeach", "sessionVersion" FROM "User" WHERE id = ANY($1) AND "erasedAt" IS NULL`,
    values: [distinct(ids)],
  });
  return rows;
});

/** Null means signed out. When the database cannot be reached this throws, so that an outage signs nobody out. */
export async function userFromCookies(cookieHeader: string | undefined): Promise<Viewer | null> {
  const { settings } = runtime();
  const claims = await claimsOf(parse(cookieHeader ?? "")[sessionCookieName(settings)] ?? "", settings.secret);
  if (!claims?.sub) return null;
  const user = (await findUsers(claims.sub)).find(({ id }) => id === claims.sub);
  if (!user || user.sessionVersion !== claims.version) return null;
  return { id: user.id, name: user.name, isAdmin: user.isAdmin, canTeach: user.canTeach };
}
