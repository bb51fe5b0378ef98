/** A socket keeps the cookie that it came with, so a tab left open would otherwise go on as the person who signed out. */

const CHANNEL = "powerset-sign-out";

export function tellTabsOfSignOut(): void {
  new BroadcastChannel(CHANNEL).postMessage(null);
}

/** Gives the way to stop listening. */
export function onSignOut(listener: () => void): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = listener;
  return () => channel.close();
}
