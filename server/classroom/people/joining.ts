import { readJoinCode } from "@/lib/roster/join-code.ts";
import { accountOf, createAccount, draftAccount } from "../../auth/accounts";
import { CODE_GUESSES, guess, SIGN_UPS, STRANGERS_CODE_GUESSES } from "../../auth/attempts";
import type { NewAccount } from "../../auth/fields";
import type { Course, Enrollment, Role, User } from "../../database/generated/client";
import { limitRate } from "../../rate-limits";
import { Refusal } from "../../refusal";
import { database, runtime } from "../../runtime";
import type { Viewer } from "../access";
import { changePeople, PATIENT } from "./change";

export function placeFor(user: User, role: Role): Pick<Enrollment, "userId" | "role" | "name" | "email" | "username"> {
  return { userId: user.id, role, name: user.name, email: user.verifiedEmail ?? user.email, username: user.username };
}

export function wasDropped(): Refusal {
  return new Refusal("forbidden", "You were dropped from this course. Ask its instructor to restore you.");
}

export async function courseByCode(code: string, asker: { user: Viewer } | { address: string }): Promise<Course> {
  const [rule, key] = "user" in asker ? [CODE_GUESSES, asker.user.id] : [STRANGERS_CODE_GUESSES, asker.address];
  const course = await guess(rule, key, () =>
    database().course.findUnique({ where: { joinCode: readJoinCode(code) } }),
  );
  if (!course)
    throw new Refusal("not-found", "No course has that code. It may have been renewed or closed: ask your instructor.");
  return course;
}

/** Dropped or not. */
export function findPlace(user: Viewer, course: Course): Promise<Enrollment | null> {
  return database().enrollment.findUnique({ where: { courseId_userId: { courseId: course.id, userId: user.id } } });
}

/** An address that the campus has verified is proof of a roster place, as one that was typed is not. */
async function takeVerifiedPlace({ id, verifiedEmail }: User, course: Course): Promise<void> {
  if (!verifiedEmail) return;
  const where = { courseId: course.id, onRoster: true, userId: null };
  const places = (
    await database().enrollment.findMany({ where, select: { id: true, email: true, username: true } })
  ).filter(({ email, username }) => email === verifiedEmail || username?.toLowerCase() === verifiedEmail);
  if (places.length !== 1) return;
  await changePeople(
    course.id,
    (queries) => queries.enrollment.updateMany({ where: { ...where, id: places[0].id }, data: { userId: id } }),
    "staff",
  );
}

/** A code only ever makes a student, and joining twice changes nothing. */
export async function joinCourse(viewer: Viewer, code: string): Promise<Course> {
  const course = await courseByCode(code, { user: viewer });
  if (!(await findPlace(viewer, course))) {
    const user = await accountOf(viewer);
    await takeVerifiedPlace(user, course);
    await database().enrollment.createMany({
      data: { courseId: course.id, ...placeFor(user, "student") },
      skipDuplicates: true,
    });
    runtime().live.announce(`staff:${course.id}`);
  }
  if ((await findPlace(viewer, course))?.droppedAt) throw wasDropped();
  return course;
}

export async function signUpAndJoin(account: NewAccount, code: string, address: string): Promise<Course> {
  const course = await courseByCode(code, { address });
  await limitRate(SIGN_UPS, `${course.id}:${address}`);
  const draft = await draftAccount(account);
  await database().$transaction(async (queries) => {
    const user = await createAccount(queries, draft);
    await queries.enrollment.create({ data: { courseId: course.id, ...placeFor(user, "student") } });
  }, PATIENT);
  runtime().live.announce(`staff:${course.id}`);
  return course;
}
