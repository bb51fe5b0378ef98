import { cookies } from "next/headers";
import type { NextAuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import type { Provider } from "next-auth/providers/index";
import { explainFailure } from "../entry/input";
import { runtime, type Settings } from "../runtime";
import { authenticate } from "./accounts";
import { CONNECT_COOKIE, campusAccount, connectCampus, isConnecting, readClaims } from "./campus";
import { demoUser } from "./demo";
import { askerAddress } from "./request";
import { currentUser } from "./session";
import { SESSION_SECONDS, type SessionOwner, sessionClaims, sessionCookieName } from "./token";

/** next-auth shows the browser the message of whatever is thrown, so only a refusal's may get through. */
async function discreetly<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Error(explainFailure(error).message);
  }
}

const passwordProvider = Credentials({
  credentials: { login: {}, password: {} },
  authorize: (typed) =>
    discreetly(async () =>
      authenticate(String(typed?.login ?? ""), String(typed?.password ?? ""), await askerAddress()),
    ),
});

const demoProvider = Credentials({
  id: "demo",
  credentials: { login: {} },
  authorize: (typed) => discreetly(() => demoUser(String(typed?.login))),
});

function campusProvider({ issuer, clientId, clientSecret, name }: NonNullable<Settings["campusSignIn"]>): Provider {
  return {
    id: "campus",
    type: "oauth",
    name,
    clientId,
    clientSecret,
    wellKnown: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    authorization: { params: { scope: "openid profile email" } },
    checks: ["pkce", "state", "nonce"],
    idToken: true,
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // Some providers put the name and address in the ID token, and others only at their userinfo endpoint.
      async request({ client, tokens }) {
        const signed = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = signed.claims();
        const isEnough = (claims.name && claims.email) || !client.issuer.metadata.userinfo_endpoint;
        return isEnough ? claims : client.userinfo(signed);
      },
    },
    profile: (claims) => ({ id: claims.sub }),
  };
}

async function connectIfAsked(issuer: string, claims: object): Promise<true | string> {
  const viewer = await currentUser();
  if (!viewer || !(await isConnecting(viewer, (await cookies()).get(CONNECT_COOKIE)?.value))) return true;
  return (await connectCampus(viewer, readClaims(issuer, { ...claims }))) ? "/account" : "/account?campus=taken";
}

/** Made for each request, because whether cookies are secure depends on the address that it came to. */
export function authOptions(origin: string): NextAuthOptions {
  const { settings, log } = runtime();
  const { campusSignIn: campus } = settings;
  const secure = origin.startsWith("https:");
  return {
    secret: settings.secret,
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    useSecureCookies: secure,
    cookies: {
      sessionToken: {
        name: sessionCookieName(settings),
        options: { httpOnly: true, sameSite: "lax", path: "/", secure },
      },
    },
    pages: { signIn: "/sign-in", error: "/sign-in", signOut: "/account" },
    providers: [
      passwordProvider,
      ...(settings.demo ? [demoProvider] : []),
      ...(campus ? [campusProvider(campus)] : []),
    ],
    callbacks: {
      signIn: ({ profile }) => (campus && profile ? discreetly(() => connectIfAsked(campus.issuer, profile)) : true),
      async jwt({ token, user, profile }) {
        if (campus && profile) return sessionClaims(await campusAccount(readClaims(campus.issuer, { ...profile })));
        return user ? sessionClaims(user as SessionOwner) : token;
      },
    },
    // Its own logger would print tokens and claims.
    logger: {
      error: (code, cause) =>
        log.warn({ code, reason: ("error" in cause ? cause.error : cause).message }, "sign-in failed"),
      warn: (code) => log.debug({ code }, "next-auth warning"),
      debug: () => {},
    },
  };
}
