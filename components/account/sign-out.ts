import { signOut as endSession } from "next-auth/react";
import { toast } from "sonner";
import { tellTabsOfSignOut } from "./sign-out-news";

/** Loads the next page afresh, so that nothing of this person's stays in memory or on a socket. */
export async function signOut(then = "/sign-in"): Promise<void> {
  try {
    await endSession({ redirect: false });
    tellTabsOfSignOut();
    window.location.assign(then);
  } catch {
    toast.error("The server could not be reached, so you are still signed in.");
  }
}
