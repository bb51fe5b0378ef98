import { PrismaPg } from "@prisma/adapter-pg";
import type { Pool } from "pg";
import { type Prisma, PrismaClient } from "./generated/client";

export type Database = PrismaClient;

/** The database itself, or a transaction on it. */
export type Queries = Prisma.TransactionClient;

export function createDatabase(pool: Pool): Database {
  // Prisma gives up on a transaction after a few seconds, which a burst of requests on deadline night can outlast.
  return new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions: { maxWait: 15_000, timeout: 30_000 } });
}
