import { PrismaPg } from "@prisma/adapter-pg";
import type { Pool } from "pg";
import { type Prisma, PrismaClient } from "./generated/client";

export type Database = PrismaClient;

/** The database itself, or a transaction on it. */
export type Queries = Prisma.TransactionClient;

export function createDatabase(pool: Pool): Database {
  return new PrismaClient({ adapter: new PrismaPg(pool) });
}
