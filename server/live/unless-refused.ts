import { isRefusal } from "../refusal";

/** Null when refused. An outage still throws: it takes away nobody's access. */
export async function unlessRefused<Value>(check: Promise<Value>): Promise<Value | null> {
  try {
    return await check;
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}
