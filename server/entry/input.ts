import { z } from "zod";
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

/** A refusal speaks for itself. Anything else is logged, and its details stay on the server. */
export function explainFailure(error: unknown): { status: number; message: string } {
  if (isRefusal(error)) return { status: error.status, message: error.message };
  runtime().log.error({ err: error }, "request failed");
  return { status: 500, message: "The server could not finish that. Try again in a moment." };
}
