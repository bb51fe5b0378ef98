import { createHash } from "node:crypto";
import type { Pool } from "pg";
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterPostgres } from "rate-limiter-flexible";
import { Refusal } from "./refusal";
import { runtime } from "./runtime";

/** Allows `points` uses by each key in `seconds`. */
export interface RateRule {
  readonly name: string;
  readonly points: number;
  readonly seconds: number;
  /** A sentence that says what there was too much of. The time to wait is added to it. */
  readonly message?: string;
  /** Each server counts alone, at no cost. Otherwise the count is in the database, and holds across servers. */
  readonly inMemory?: boolean;
}

const limitersByPool = new WeakMap<Pool, Map<string, RateLimiterAbstract>>();

/** Counts `cost` uses by `key`, and refuses once the rule's allowance is spent. */
export async function limitRate(rule: RateRule, key: string, cost = 1): Promise<void> {
  const { consumedPoints, msBeforeNext } = await limiterFor(rule).penalty(storedKey(rule, key), cost);
  if (consumedPoints <= rule.points) return;
  throw new Refusal("too-many", `${rule.message ?? "Too many requests."} Try again in ${wait(msBeforeNext)}.`);
}

/** Takes back one use, for rules that count only failures. */
export async function refundRate(rule: RateRule, key: string): Promise<void> {
  await limiterFor(rule).reward(storedKey(rule, key), 1);
}

/** People type passwords into the name field, and names of any length, so the table holds only a digest. */
function storedKey(rule: RateRule, key: string): string {
  return rule.inMemory ? key : createHash("sha256").update(key).digest("base64url");
}

function limiterFor(rule: RateRule): RateLimiterAbstract {
  const { pool } = runtime();
  const limiters = limitersByPool.get(pool) ?? new Map<string, RateLimiterAbstract>();
  limitersByPool.set(pool, limiters);
  const known = limiters.get(rule.name);
  if (known) return known;

  const options = { keyPrefix: rule.name, points: rule.points, duration: rule.seconds };
  const table = { storeClient: pool, storeType: "pool", tableName: "RateLimit", tableCreated: true };
  const limiter = rule.inMemory ? new RateLimiterMemory(options) : new RateLimiterPostgres({ ...options, ...table });
  limiters.set(rule.name, limiter);
  return limiter;
}

function wait(milliseconds: number): string {
  const seconds = Math.max(1, Math.ceil(milliseconds / 1000));
  if (seconds > 90) return `${Math.ceil(seconds / 60)} minutes`;
  return seconds === 1 ? "1 second" : `${seconds} seconds`;
}
