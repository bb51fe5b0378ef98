import type { Queries } from "../../database/client";
import type { Enrollment } from "../../database/generated/client";
import { database, runtime } from "../../runtime";

/** Notes the people whose access a change may take away. */
export type Affect = (places: readonly Pick<Enrollment, "userId">[]) => void;

// A whole class may be queueing for the lock, or one import may hold it for thousands of rows.
export const PATIENT = { maxWait: 30_000, timeout: 60_000 };

/** This strength of lock does not hold up rows that merely refer to the course. */
export async function lockCourse(queries: Queries, courseId: string): Promise<void> {
  await queries.$executeRaw`SELECT 1 FROM "Course" WHERE id = ${courseId} FOR NO KEY UPDATE`;
}

/** Each announcement to a course has all its open pages drawn again, so what every student does is told to staff only. */
type Audience = "everyone" | "staff";

export function announceChange(courseId: string, userIds: readonly string[], audience: Audience = "everyone"): void {
  const { live } = runtime();
  if (userIds.length > 0) live.recheckUsers(userIds);
  if (audience === "everyone") live.announce(`course:${courseId}`);
  live.announce(`staff:${courseId}`);
}

/**
 * Every change of a course's roles, roster or groups goes through here. They run one at a time, so a rule checked
 * inside still holds at the commit; and afterwards open sockets lose what they may no longer use.
 */
export async function changePeople<Result>(
  courseId: string,
  change: (queries: Queries, affect: Affect) => Promise<Result>,
  audience?: Audience,
): Promise<Result> {
  const affected = new Set<string>();
  const result = await database().$transaction(async (queries) => {
    await lockCourse(queries, courseId);
    return change(queries, (places) => {
      for (const { userId } of places) if (userId) affected.add(userId);
    });
  }, PATIENT);
  announceChange(courseId, [...affected], audience);
  return result;
}
