import type { IncomingMessage } from "node:http";
import { LIMITS } from "@/lib/limits.ts";
import { userFromCookies } from "../auth/token";
import { explainFailure } from "../entry/input";
import { limitRate, type RateRule } from "../rate-limits";
import type { Rejection } from "./guards";

const KILOBYTE = 1024;
const MEGABYTE = 1024 * KILOBYTE;

/** The largest upload, and room for what it is wrapped in. */
const LARGEST_BODY = LIMITS.uploadBytes + MEGABYTE;
/** Far more than any form that a stranger can fill in. */
const SMALL_BODY = 256 * KILOBYTE;
/** React spends hundreds of bytes on each object or list of an action's input, however empty it is. */
const MOST_PARTS = 200_000;

const TOO_LARGE: Rejection = {
  status: 413,
  message: `This request is too large: an upload may be at most ${LIMITS.uploadBytes / MEGABYTE} MB.`,
};

const TOO_LARGE_FOR_STRANGER: Rejection = {
  status: 413,
  message: `You are signed out, so a request may be at most ${SMALL_BODY / KILOBYTE} KB. Sign in again to go on.`,
};

const TOO_MANY_PARTS: Rejection = {
  status: 413,
  message: `This request is too large: it may have at most ${MOST_PARTS.toLocaleString("en-US")} parts.`,
};

const UPLOADS: RateRule = {
  name: "upload",
  points: 30 * KILOBYTE,
  seconds: 60,
  message: "That is more than 30 MB sent in a minute.",
  inMemory: true,
};

/**
 * Next.js parses a body before any of our code learns who sent it, and a large one holds up everyone else. So only
 * accounts may send one, and only so many. `cutOff` is called if it proves too large once it is being read.
 */
export async function rejectionOfBody(
  request: IncomingMessage,
  cutOff: (why: Rejection) => void,
): Promise<Rejection | null> {
  const { headers } = request;
  const declared = Number(headers["content-length"] ?? 0);
  if (declared > LARGEST_BODY) return TOO_LARGE;
  if (declared <= SMALL_BODY && headers["transfer-encoding"] === undefined) return null;

  const user = await userFromCookies(headers.cookie);
  if (!user && declared > SMALL_BODY) return TOO_LARGE_FOR_STRANGER;
  const rejection = user && (await charge(user.id, declared));
  if (rejection) return rejection;

  const [limit, excess] = user ? [LARGEST_BODY, TOO_LARGE] : [SMALL_BODY, TOO_LARGE_FOR_STRANGER];
  // A body that is refused is still heard out up to a point, since a sender who is cut short never sees the answer.
  const push = request.push.bind(request);
  let bytes = request.readableLength;
  let parts = 0;
  request.push = (chunk: Buffer | null): boolean => {
    if (bytes > LARGEST_BODY) return true;
    bytes += chunk?.length ?? 0;
    if (chunk && headers["next-action"]) parts += countParts(chunk);
    const fault = bytes > limit ? excess : parts > MOST_PARTS ? TOO_MANY_PARTS : null;
    const isOver = chunk === null || bytes > LARGEST_BODY;
    if (isOver && user && declared === 0) void charge(user.id, bytes);
    if (!fault) return push(chunk);
    if (isOver) cutOff(fault);
    return true;
  };
  return null;
}

function charge(userId: string, bytes: number): Promise<Rejection | null> {
  return limitRate(UPLOADS, userId, Math.ceil(bytes / KILOBYTE) || 1).then(() => null, explainFailure);
}

const [BRACE, BRACKET] = Buffer.from("{[");

function countParts(chunk: Buffer): number {
  let count = 0;
  for (const byte of chunk) if (byte === BRACE || byte === BRACKET) count++;
  return count;
}
