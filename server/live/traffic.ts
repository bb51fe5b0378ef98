import { BATCH_LIMITS } from "@/lib/diagram/size.ts";
import type { Connection } from "./connection";

export const LARGEST_MESSAGE = BATCH_LIMITS.bytes + 64 * 1024;
export const TRAFFIC_WINDOW_MILLISECONDS = 10_000;

const ACCOUNT_ALLOWANCE = 2 * LARGEST_MESSAGE;
const GUEST_ALLOWANCE = 1024 * 1024;
const LEAST_CHARGE = 4 * 1024;

/**
 * Rate limits are applied to a message once it is parsed, and parsing is itself work. This comes before: a sender far
 * beyond what the app ever sends loses the connection with the message unread. Unsaved edits are simply sent again.
 */
export class Traffic {
  private readonly spent = new Map<string, number>();

  meter(connection: Connection): void {
    const { conn, id } = connection.socket;
    conn.on("packet", ({ data }: { data?: { length: number } }) => {
      const account = connection.user?.id ?? id;
      const spent = (this.spent.get(account) ?? 0) + Math.max(LEAST_CHARGE, data?.length ?? 0);
      this.spent.set(account, spent);
      if (spent > (connection.user ? ACCOUNT_ALLOWANCE : GUEST_ALLOWANCE)) conn.close(true);
    });
  }

  reset(): void {
    this.spent.clear();
  }
}
