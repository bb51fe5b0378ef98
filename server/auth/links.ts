import { createHash, randomBytes } from "node:crypto";
import type { Queries } from "../database/client";
import type { AccessLink, LinkPurpose, Prisma } from "../database/generated/client";
import { Refusal } from "../refusal";
import { database } from "../runtime";

export const LINK_DAYS: Record<LinkPurpose, number> = { setup: 7, invite: 14, claim: 120, reset: 2 };

const DAY = 24 * 60 * 60 * 1000;

type LinkFields = Pick<AccessLink, "purpose"> &
  Partial<Pick<AccessLink, "courseId" | "role" | "enrollmentId" | "userId" | "createdById">>;

function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** A row to store, and the path to hand out, which cannot be recovered from the row. */
export function draftLink(fields: LinkFields): { row: Prisma.AccessLinkCreateManyInput; path: string } {
  const token = randomBytes(20).toString("hex");
  const expiresAt = new Date(Date.now() + LINK_DAYS[fields.purpose] * DAY);
  return {
    row: { ...fields, tokenHash: hashOf(token), expiresAt },
    path: `/${fields.purpose === "setup" ? "setup" : "link"}?token=${token}`,
  };
}

export async function createLink(fields: LinkFields, queries: Queries = database()): Promise<string> {
  const { row, path } = draftLink(fields);
  await queries.accessLink.create({ data: row });
  return path;
}

export function deadLink(): Refusal {
  return new Refusal("not-found", "This link has been used, has expired or was withdrawn. Ask for a new one.");
}

export function stillUsable(): Prisma.AccessLinkWhereInput {
  return { usedAt: null, expiresAt: { gt: new Date() } };
}

/** Looking does not use a link up, because mail scanners and chat previews open links too. */
export function findLink(token: string, queries: Queries = database()): Promise<AccessLink | null> {
  return queries.accessLink.findFirst({ where: { tokenHash: hashOf(token), ...stillUsable() } });
}

/** Of two transactions that spend one link, exactly one gets it; and one that rolls back leaves it usable. */
export async function spendLink(queries: Queries, token: string, purposes: LinkPurpose[]): Promise<AccessLink> {
  const [link] = await queries.accessLink.updateManyAndReturn({
    where: { tokenHash: hashOf(token), purpose: { in: purposes }, ...stillUsable() },
    data: { usedAt: new Date() },
  });
  if (!link) throw deadLink();
  return link;
}
