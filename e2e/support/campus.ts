import { generateKeyPairSync, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import Provider from "oidc-provider";
import { freePort } from "@/server/free-port";

export interface Campus {
  /** The settings that point Powerset at it. */
  env: Record<string, string>;
  close(): void;
}

/** A real OpenID Connect provider on loopback. Its login page has one link for each person. */
export async function startCampus(siteUrl: string, people: Record<string, object>): Promise<Campus> {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const client = { client_id: "powerset", client_secret: randomBytes(16).toString("hex") };
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [`${siteUrl}/api/auth/callback/campus`] }],
    claims: { profile: ["name"], email: ["email", "email_verified"] },
    findAccount: (_: unknown, sub: string) => ({ accountId: sub, claims: () => ({ sub, ...people[sub] }) }),
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomBytes(16).toString("hex")] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    pkce: { required: () => true },
    // The provider's own login page fetches a font from the internet.
    features: { devInteractions: { enabled: false } },
  });

  async function logIn(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const accountId = new URL(request.url ?? "", issuer).searchParams.get("as");
    if (accountId === null) {
      const links = [...Object.keys(people), "cancel"].map((sub) => `<p><a href="?as=${sub}">${sub}</a>`);
      response.setHeader("content-type", "text/html").end(links.join(""));
    } else if (accountId === "cancel") {
      await provider.interactionFinished(request, response, { error: "access_denied" });
    } else {
      const grant = new provider.Grant({ accountId, clientId: client.client_id });
      grant.addOIDCScope("openid profile email");
      await provider.interactionFinished(request, response, {
        login: { accountId },
        consent: { grantId: await grant.save() },
      });
    }
  }

  const answer = provider.callback();
  const server = createServer((request, response) =>
    (request.url?.startsWith("/interaction/") ? logIn : answer)(request, response),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: client.client_id,
      OIDC_CLIENT_SECRET: client.client_secret,
      OIDC_NAME: "Example University",
    },
    close: () => server.close().closeAllConnections(),
  };
}
