import { decode, encode } from "next-auth/jwt";
import { isEmail, tidy } from "@/lib/roster/entry.ts";
import type { Viewer } from "../classroom/access";
import type { User } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database, runtime } from "../runtime";
import { confirmPassword } from "./accounts";
import { normalizeLogin } from "./fields";

/**
 * Campus sign-in knows a person by issuer and subject alone. It never finds an account by its address: addresses here
 * are typed, not verified, so whoever had typed a classmate's first would be handed that classmate's sign-in.
 */

export const CONNECT_COOKIE = "powerset-connect";
export const CONNECT_SECONDS = 600;

export interface CampusProfile {
  identity: string;
  name: string;
  verifiedEmail: string | null;
}

export function readClaims(issuer: string, claims: Record<string, unknown>): CampusProfile {
  const text = (claim: string): string => (typeof claims[claim] === "string" ? tidy(claims[claim]).slice(0, 200) : "");
  const email = normalizeLogin(text("email"));
  const isVerified = String(claims.email_verified) === "true" && isEmail(email);
  const name = text("name") || `${text("given_name")} ${text("family_name")}`.trim() || text("preferred_username");
  return {
    identity: JSON.stringify([issuer, claims.sub]),
    name: (name || email || "Campus user").slice(0, 100),
    verifiedEmail: isVerified ? email : null,
  };
}

/** The first sign-in makes an account with no rights and no courses. */
export async function campusAccount({ identity, name, verifiedEmail }: CampusProfile): Promise<User> {
  const account = { name, campusIdentity: identity };
  // The first row is skipped if its address is taken, and both are if the person has been here before.
  await database().user.createMany({ data: [{ ...account, email: verifiedEmail }, account], skipDuplicates: true });
  return database().user.update({ where: { campusIdentity: identity }, data: { verifiedEmail } });
}

/** Proof, for a few minutes, that this account's owner gave its password in order to connect campus sign-in to it. */
export async function beginConnecting(viewer: Viewer, password: string): Promise<string> {
  await confirmPassword(viewer, password);
  const { secret } = runtime().settings;
  return encode({ token: { sub: viewer.id }, secret, salt: CONNECT_COOKIE, maxAge: CONNECT_SECONDS });
}

export async function isConnecting(viewer: Viewer, proof: string | undefined): Promise<boolean> {
  const { secret } = runtime().settings;
  const claims = await decode({ token: proof, secret, salt: CONNECT_COOKIE }).catch(() => null);
  return claims?.sub === viewer.id;
}

/** False when that campus identity has another account here already. */
export async function connectCampus(viewer: Viewer, { identity, verifiedEmail }: CampusProfile): Promise<boolean> {
  const owner = await database().user.findUnique({ where: { campusIdentity: identity } });
  if (owner && owner.id !== viewer.id) {
    // Trying the campus button first leaves an empty account behind, which need not stand in the way.
    const isUnused = {
      passwordHash: null,
      isAdmin: false,
      canTeach: false,
      enrollments: { none: {} },
      diagrams: { none: {} },
    };
    const { count } = await database().user.deleteMany({
      where: { id: owner.id, editBatches: { none: {} }, ...isUnused },
    });
    if (count === 0) return false;
    runtime().live.recheckUsers([owner.id]);
  }
  await database().user.update({ where: { id: viewer.id }, data: { campusIdentity: identity, verifiedEmail } });
  return true;
}

export async function disconnectCampus(viewer: Viewer): Promise<void> {
  const { count } = await database().user.updateMany({
    where: { id: viewer.id, passwordHash: { not: null } },
    data: { campusIdentity: null, verifiedEmail: null },
  });
  if (count === 0) throw new Refusal("conflict", "Campus sign-in is your only way in, so it cannot be disconnected.");
}
