import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { runtime } from "../runtime";

type AnyHeaders = Pick<Headers, "get"> | IncomingHttpHeaders;

/** The origin in the browser's address bar, such as `https://automata.example.edu`. */
export function requestOrigin(headers: AnyHeaders): string {
  const { publicUrl, trustProxy } = runtime().settings;
  if (publicUrl) return publicUrl;
  const secure = trustProxy && lastOf(headers, "x-forwarded-proto") === "https";
  const host = (trustProxy && lastOf(headers, "x-forwarded-host")) || read(headers, "host");
  const origin = `${secure ? "https" : "http"}://${host}`;
  return host && URL.canParse(origin) ? new URL(origin).origin : "http://localhost";
}

/** Relies on `settleForwardedHeaders`, which the server runs on every request. */
export function clientAddress(headers: AnyHeaders): string {
  return lastOf(headers, "x-forwarded-for") || "unknown";
}

/** False when a page of another origin made the browser send this. Programs other than browsers name no origin. */
export function isSameOrigin(headers: AnyHeaders): boolean {
  const origin = read(headers, "origin");
  if (origin !== undefined) return origin === requestOrigin(headers);
  return !["cross-site", "same-site"].includes(read(headers, "sec-fetch-site") ?? "");
}

/** Next.js and next-auth believe forwarded headers, so these are overwritten with what the settings let us believe. */
export function settleForwardedHeaders({ headers, socket }: IncomingMessage): void {
  const { host, protocol } = new URL(requestOrigin(headers));
  const forwardedFor = runtime().settings.trustProxy && lastOf(headers, "x-forwarded-for");
  headers["x-forwarded-for"] = forwardedFor || socket.remoteAddress;
  headers["x-forwarded-host"] = host;
  headers["x-forwarded-proto"] = protocol.slice(0, -1);
  delete headers["x-forwarded-port"];
  delete headers.forwarded;
}

function read(headers: AnyHeaders, name: string): string | undefined {
  const value = typeof headers.get === "function" ? headers.get(name) : (headers as IncomingHttpHeaders)[name];
  return value?.toString();
}

/** Our own proxy wrote the last entry; any before it came from the client. */
function lastOf(headers: AnyHeaders, name: string): string | undefined {
  return read(headers, name)?.split(",").at(-1)?.trim();
}
