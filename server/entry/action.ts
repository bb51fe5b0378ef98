import { unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import type { Action, Outcome } from "@/lib/outcome.ts";
import type { Viewer } from "../classroom/access";
import { explainFailure, parseInput } from "./input";
import { requireUser } from "./viewer";

async function outcomeOf<Output>(work: () => Promise<Output>): Promise<Outcome<Output>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, error: explainFailure(error).message };
  }
}

/** A server action for people who are signed in. The handler authorizes by loading through classroom/access. */
export function action<Schema extends z.ZodType, Output>(
  schema: Schema,
  handle: (input: z.output<Schema>, user: Viewer) => Promise<Output>,
): Action<z.input<Schema>, Output> {
  return async (input) =>
    outcomeOf(async () => {
      const user = await requireUser();
      return handle(parseInput(schema, input), user);
    });
}

/** A server action that a stranger may call, such as signing up with a join code. */
export function publicAction<Schema extends z.ZodType, Output>(
  schema: Schema,
  handle: (input: z.output<Schema>) => Promise<Output>,
): Action<z.input<Schema>, Output> {
  return async (input) => outcomeOf(() => handle(parseInput(schema, input)));
}
