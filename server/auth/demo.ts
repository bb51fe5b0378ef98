import type { User } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database, runtime } from "../runtime";

const DEMO_USERNAMES = ["sample-instructor", "sample-student-1", "sample-student-2"];

/** Those who can be signed in with one click: nobody, outside the demo. */
export async function demoUsers(): Promise<User[]> {
  if (!runtime().settings.demo) return [];
  return database().user.findMany({
    where: { username: { in: DEMO_USERNAMES }, passwordHash: null },
    orderBy: { username: "asc" },
  });
}

export async function demoUser(username: string): Promise<User> {
  const user = (await demoUsers()).find((candidate) => candidate.username === username);
  if (!user) throw new Refusal("signed-out", "That is not one of the demo's accounts.");
  return user;
}
