/** Calls each kind of entry point as a browser would, and reads the answers into one shape. */
import { io, type Socket } from "socket.io-client";
import type { Reply } from "@/lib/live/protocol.ts";
import type { Outcome } from "@/lib/outcome.ts";
import type { SessionOwner } from "@/server/auth/token";
import type { Seed } from "../support/seed";
import { builtActions } from "./build";

export interface Caller {
  readonly url: string;
  readonly cookie: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export interface Answer {
  /** "let in"; "refused", for who is asking; or else what went wrong. */
  readonly outcome: string;
  /** Everything that was sent back. */
  readonly text: string;
}

export const LET_IN = "let in";
export const REFUSED = "refused";

/** An action's refusal has no status, only words. */
const REFUSING_WORDS = /^(You are signed out|Only |An administrator has to|That \w+ does not exist)/;

export async function cookieOf(seed: Seed, user: SessionOwner): Promise<string> {
  const { name, value } = await seed.cookie(user);
  return `${name}=${value}`;
}

function send({ url, cookie, headers }: Caller, path: string, init: RequestInit = {}): Promise<Response> {
  return fetch(url + path, {
    ...init,
    redirect: "manual",
    headers: { cookie, origin: url, ...headers, ...init.headers },
  });
}

export async function callPage(caller: Caller, path: string): Promise<Answer> {
  const response = await send(caller, path);
  const text = await response.text();
  // Once a page has begun to stream, its status is 200 whatever follows, and the rest is told in a digest.
  const digest = text.match(/\\"digest\\":\\"([^$\\][^\\]*)/)?.[1];
  const location = response.headers.get("location");
  const end = location ? `sent to ${location}` : response.ok ? digest : `status ${response.status}`;
  if (end === undefined) return { outcome: LET_IN, text };
  return { outcome: /(status |FALLBACK;)404$|\/sign-in\?next=/.test(end) ? REFUSED : end, text };
}

/** With a body it is a POST, and text is sent as it is. */
export async function callRoute(caller: Caller, path: string, body?: object | string): Promise<Answer> {
  const post = { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) };
  const response = await send(caller, path, body === undefined ? {} : post);
  const text = await response.text();
  if (response.ok) return { outcome: LET_IN, text };
  return { outcome: [401, 403, 404].includes(response.status) ? REFUSED : `status ${response.status}: ${text}`, text };
}

export async function methodsOf(caller: Caller, path: string): Promise<string[]> {
  const allowed = (await send(caller, path, { method: "OPTIONS" })).headers.get("allow") ?? "GET";
  return allowed.split(", ").filter((method) => method !== "HEAD" && method !== "OPTIONS");
}

export async function callAction(caller: Caller, name: string, input: unknown): Promise<Answer> {
  const action = builtActions().find((built) => built.name === name);
  if (!action) throw new Error(`The build has no action called ${name}.`);
  const response = await send(caller, action.page, {
    method: "POST",
    headers: { "next-action": action.id, accept: "text/x-component" },
    body: JSON.stringify(input === undefined ? [] : [input]),
  });
  const text = await response.text();
  const result = text.match(/\{"ok":(true|false).*$/m)?.[0];
  if (!result) return { outcome: `status ${response.status}: ${text.slice(0, 300)}`, text };
  const outcome: Outcome<unknown> = JSON.parse(result);
  if (outcome.ok) return { outcome: LET_IN, text };
  return { outcome: REFUSING_WORDS.test(outcome.error) ? REFUSED : outcome.error, text };
}

/** Goes through next-auth's form. It is let in only if a session cookie comes back. */
export async function callSignIn(
  caller: Caller,
  login: string,
  password: string,
  provider = "credentials",
): Promise<Answer> {
  const form = await send(caller, "/api/auth/csrf");
  const { csrfToken } = await form.json();
  const cookie = form.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
  const body = new URLSearchParams({ csrfToken, login, password, json: "true" });
  const response = await send({ ...caller, cookie }, `/api/auth/callback/${provider}`, { method: "POST", body });
  const text = response.headers.getSetCookie().find((line) => line.includes("powerset-session"));
  return text ? { outcome: LET_IN, text } : { outcome: REFUSED, text: decodeURIComponent(await response.text()) };
}

export function connect({ url, cookie, headers }: Caller, transport = "websocket"): Promise<Socket> {
  const extraHeaders = { cookie, origin: url, ...headers };
  const socket = io(url, { transports: [transport], extraHeaders, forceNew: true, reconnection: false });
  return new Promise((resolve, reject) => {
    socket.once("connect", () => resolve(socket)).once("connect_error", reject);
  });
}

export async function callEvent(socket: Socket, name: string, input: unknown): Promise<Answer> {
  const reply: Reply<unknown> = await socket.emitWithAck(name, input);
  const text = JSON.stringify(reply);
  if (reply.ok) return { outcome: LET_IN, text };
  return { outcome: ["signed-out", "forbidden", "not-found"].includes(reply.kind) ? REFUSED : reply.error, text };
}
