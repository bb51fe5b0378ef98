import type { IncomingMessage } from "node:http";
import { LIMITS } from "@/lib/limits";
import { runtime } from "../runtime";
import { isLoopback } from "../settings";
import { isSameOrigin, requestOrigin } from "./origin";

const MEGABYTE = 1024 * 1024;

/** The largest upload, and room for what it is wrapped in. */
export const BODY_LIMIT_BYTES = LIMITS.uploadBytes + MEGABYTE;

export interface Rejection {
  readonly status: number;
  readonly message: string;
}

/** Why a request is turned away before any of its body is read, or null if it may pass. */
export function rejectionOf({ method, headers }: IncomingMessage): Rejection | null {
  const origin = requestOrigin(headers);
  // Any site can point a name of its own at 127.0.0.1, and any proxy can pass the demo on.
  if (runtime().settings.demo && !isLoopback(new URL(origin).hostname)) {
    return { status: 403, message: "The demo answers only at a loopback address, such as localhost." };
  }
  if (!["GET", "HEAD", "OPTIONS"].includes(method ?? "") && !isSameOrigin(headers)) {
    const message = `This request came from a page outside ${origin}. If this server is behind a proxy, set POWERSET_URL to its public address.`;
    return { status: 403, message };
  }
  if (Number(headers["content-length"] ?? 0) > BODY_LIMIT_BYTES) return TOO_LARGE;
  return null;
}

export const TOO_LARGE: Rejection = {
  status: 413,
  message: `This request is too large: an upload may be at most ${LIMITS.uploadBytes / MEGABYTE} MB.`,
};

/** Cuts off a body of undeclared length at the limit, without taking it from whoever reads it. */
export function capStreamedBody(request: IncomingMessage, onExcess: () => void): void {
  if (request.headers["transfer-encoding"] === undefined) return;
  const push = request.push.bind(request);
  let bytes = 0;
  request.push = (chunk: Buffer | null): boolean => {
    if (bytes > BODY_LIMIT_BYTES) return true;
    bytes += chunk?.length ?? 0;
    if (bytes <= BODY_LIMIT_BYTES) return push(chunk);
    onExcess();
    return true;
  };
}
