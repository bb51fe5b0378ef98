import type { IncomingMessage } from "node:http";
import { runtime } from "../runtime";
import { isLoopback } from "../settings";
import { isSameOrigin, requestOrigin } from "./origin";

export interface Rejection {
  readonly status: number;
  readonly message: string;
}

/** Why a request is turned away before any of its body is read, or null if it may pass. */
export function rejectionOf({ method, headers, url = "" }: IncomingMessage): Rejection | null {
  const origin = requestOrigin(headers);
  // Any site can point a name of its own at 127.0.0.1, and any proxy can pass the demo on.
  if (runtime().settings.demo && !isLoopback(new URL(origin).hostname)) {
    return { status: 403, message: "The demo answers only at a loopback address, such as localhost." };
  }
  if (!["GET", "HEAD", "OPTIONS"].includes(method ?? "") && !isSameOrigin(headers)) {
    const message = `This request came from a page outside ${origin}. If this server is behind a proxy, set POWERSET_URL to its public address.`;
    return { status: 403, message };
  }
  if (!isDecodable(url.split("?", 1)[0]))
    return { status: 400, message: "This address is damaged: check its % signs." };
  return null;
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
