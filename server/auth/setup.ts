import type { Queries } from "../database/client";
import { database } from "../runtime";
import { createLink } from "./links";

export async function hasAdministrator(queries: Queries = database()): Promise<boolean> {
  return (await queries.user.count({ where: { isAdmin: true } })) > 0;
}

/** The path of a one-time link that creates the administrator, or null once there is one. */
export async function createSetupLink(): Promise<string | null> {
  return (await hasAdministrator()) ? null : createLink({ purpose: "setup" });
}
