import { z } from "zod";
import type { Viewer } from "../classroom/access";
import { limitRate, type RateRule } from "../rate-limits";
import { isRefusal, Refusal } from "../refusal";
import { runtime } from "../runtime";

export const idSchema = z.uuid("That is not a valid id.");

/** Give a schema's checks their own sentences; zod's stock ones are shown with the field's name in front. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { message, path } = result.error.issues[0];
  const isSentence = message.endsWith(".") || path.length === 0;
  throw new Refusal("invalid", isSentence ? message : `${path.map(String).join(".")}: ${message}`);
}

/** PostgreSQL fails a query that holds NUL, so an address with one is turned away before it is looked up. */
export function parseParams<Params>(params: Params): Params {
  if (Object.values(params ?? {}).some((part) => String(part).includes("\0"))) {
    throw new Refusal("not-found", "Nothing has that address.");
  }
  return params;
}

const UPLOADS: RateRule = {
  name: "upload",
  points: 30 * 1024,
  seconds: 60,
  message: "That is more than 30 MB sent in a minute.",
  inMemory: true,
};

/** Checking a large body holds up everyone else, so each account's bodies are counted before they are checked. */
export function chargeForBody(user: Viewer, bytes: number): Promise<void> {
  return limitRate(UPLOADS, user.id, Math.max(1, Math.round(bytes / 1024)));
}

/** A refusal speaks for itself. Anything else is logged, and its details stay on the server. */
export function explainFailure(error: unknown): { status: number; message: string } {
  if (isRefusal(error)) return { status: error.status, message: error.message };
  runtime().log.error({ err: error }, "request failed");
  return { status: 503, message: "The server could not finish that. Try again in a moment." };
}
