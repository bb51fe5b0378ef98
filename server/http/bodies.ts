import type { IncomingMessage } from "node:http";
import { finished } from "node:stream/promises";
import { LIMITS } from "@/lib/limits.ts";
import { userFromCookies } from "../auth/token";
import { explainFailure } from "../entry/input";
import { limitRate, type RateRule } from "../rate-limits";
import type { Rejection } from "./guards";

const KILOBYTE = 1024;
const MEGABYTE = 1024 * KILOBYTE;

/** The largest upload, and room for what it is wrapped in. */
const LARGEST_BODY = LIMITS.uploadBytes + MEGABYTE;
/** A refused body is still read this far, and thrown away, since a sender who is cut short never sees the answer. */
const HEARD_OUT = 4 * LARGEST_BODY;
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
  const afterHearingOut = async (why: Rejection): Promise<Rejection> => {
    if (declared > 0 && declared <= HEARD_OUT) await finished(request.resume()).catch(() => {});
    return why;
  };
  if (declared > LARGEST_BODY) return afterHearingOut(TOO_LARGE);
  if (declared <= SMALL_BODY && headers["transfer-encoding"] === undefined) return null;

  const user = await userFromCookies(headers.cookie);
  if (!user && declared > SMALL_BODY) return afterHearingOut(TOO_LARGE_FOR_STRANGER);
  const rejection = user && (await charge(user.id, declared));
  if (rejection) return afterHearingOut(rejection);

  const [limit, excess] = user ? [LARGEST_BODY, TOO_LARGE] : [SMALL_BODY, TOO_LARGE_FOR_STRANGER];
  const push = request.push.bind(request);
  let bytes = request.readableLength;
  let parts = 0;
  request.push = (chunk: Buffer | null): boolean => {
    if (bytes > HEARD_OUT) return true;
    bytes += chunk?.length ?? 0;
    if (chunk && headers["next-action"]) parts += countParts(chunk);
    const fault = bytes > limit ? excess : parts > MOST_PARTS ? TOO_MANY_PARTS : null;
    const isOver = chunk === null || bytes > HEARD_OUT;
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
