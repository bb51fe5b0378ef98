import { currentUser } from "../auth/session";
import type { Viewer } from "../classroom/access";
import { Refusal } from "../refusal";

export async function requireUser(): Promise<Viewer> {
  const user = await currentUser();
  if (!user) throw new Refusal("signed-out", "You are signed out. Sign in again to go on.");
  return user;
}
