import { hash, verify } from "@node-rs/argon2";

// OWASP's first choice for argon2id, which is the library's default algorithm. It runs off the event loop.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Far longer than any that can be chosen. Normalizing takes quadratic time on a pile of accents.
const LONGEST_TRIED = 1_000;

// Keyboards differ in how they compose the same accented letter.
const normalized = (password: string): string => password.slice(0, LONGEST_TRIED).normalize("NFKC");

export function hashPassword(password: string): Promise<string> {
  return hash(normalized(password), COST);
}

/** Takes as long without a hash as with one, so that timing does not tell which accounts exist. */
export async function verifyPassword(passwordHash: string | null | undefined, password: string): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, normalized(password));
  await hashPassword(password);
  return false;
}
