import { announceChange, lockCourse, PATIENT } from "../classroom/people/change";
import { placeFor } from "../classroom/people/joining";
import { activeInstructors } from "../classroom/people/members";
import type { Queries } from "../database/client";
import type { User } from "../database/generated/client";
import { readDiagrams } from "../live/store";
import { database, runtime } from "../runtime";
import { accountOf } from "./accounts";
import { type AccountAccess, confirmAdministrator } from "./administration";

const NAMED = { select: { title: true } };
const PROBLEM = { select: { position: true, points: true, assignment: NAMED } };

/** Everything stored about one person. It holds no password hash, no key, and nobody else's name or messages. */
export async function exportPerson({ account }: AccountAccess): Promise<object> {
  const { id, name, email, username, verifiedEmail, campusIdentity, isAdmin, canTeach, createdAt } = account;
  const attempt = {
    select: {
      answer: true,
      submittedAt: true,
      verdict: true,
      score: true,
      workspace: { select: { problem: PROBLEM } },
    },
  };
  const places = await database().enrollment.findMany({
    where: { userId: id },
    omit: { id: true, userId: true, courseId: true, groupId: true },
    include: {
      course: { select: { name: true } },
      group: { select: { name: true } },
      credits: { select: { submission: attempt } },
      extensions: { select: { assignment: NAMED, dueAt: true, extraAttempts: true } },
      overrides: { select: { assignment: NAMED, points: true, comment: true, createdAt: true } },
    },
  });
  const diagrams = await database().diagram.findMany({
    where: { OR: [{ ownerId: id }, { workspace: { enrollment: { userId: id } } }] },
    select: { id: true, title: true, createdAt: true, updatedAt: true, workspace: { select: { problem: PROBLEM } } },
  });
  const drawings = await readDiagrams(diagrams.map((diagram) => diagram.id));
  const written = { where: { authorId: id } };
  return {
    account: { id, name, email, username, verifiedEmail, campusIdentity, isAdmin, canTeach, createdAt },
    courses: places.map(({ credits, ...place }) => ({
      ...place,
      submissions: credits.map((credit) => credit.submission),
    })),
    diagrams: diagrams.map((diagram) => ({ ...diagram, drawing: drawings.get(diagram.id) })),
    edits: await database().editBatch.findMany({
      ...written,
      select: { diagramId: true, edits: true, createdAt: true },
    }),
    chat: await database().chatMessage.findMany({
      ...written,
      select: { diagramId: true, text: true, createdAt: true },
    }),
    commentsOnMistakes: await database().mistakeComment.findMany({
      ...written,
      select: { text: true, updatedAt: true },
    }),
  };
}

async function keepAnInstructor(queries: Queries, courseId: string, heir: User): Promise<void> {
  if ((await queries.enrollment.count({ where: activeInstructors(courseId) })) > 0) return;
  await queries.enrollment.upsert({
    where: { courseId_userId: { courseId, userId: heir.id } },
    create: { courseId, ...placeFor(heir, "instructor") },
    update: { role: "instructor", droppedAt: null, groupId: null },
  });
}

/**
 * Deletes a person's own work, grades, messages and details. Their groups' canvases, submissions and grades stay whole,
 * with their part in them ascribed to an account that is left empty. A course they taught alone goes to the administrator.
 */
export async function erasePerson(access: AccountAccess): Promise<void> {
  const userId = access.account.id;
  const heir = await accountOf(access.administrator);
  const { places, diagrams } = await database().$transaction(async (queries) => {
    await confirmAdministrator(queries, access);
    const places = await queries.enrollment.findMany({ where: { userId }, orderBy: { courseId: "asc" } });
    for (const { courseId } of places) await lockCourse(queries, courseId);
    const theirs = { OR: [{ ownerId: userId }, { workspace: { enrollment: { userId } } }] };
    const diagrams = await queries.diagram.findMany({ where: theirs, select: { id: true } });
    await queries.diagram.deleteMany({ where: theirs });
    await queries.enrollment.deleteMany({ where: { userId } });
    await queries.chatMessage.deleteMany({ where: { authorId: userId } });
    await queries.accessLink.deleteMany({ where: { OR: [{ userId }, { createdById: userId }] } });
    const blank = { email: null, username: null, verifiedEmail: null, campusIdentity: null, passwordHash: null };
    await queries.user.update({
      where: { id: userId },
      data: {
        ...blank,
        name: "Erased account",
        isAdmin: false,
        canTeach: false,
        sessionVersion: { increment: 1 },
        erasedAt: new Date(),
      },
    });
    for (const { courseId, role } of places) if (role === "instructor") await keepAnInstructor(queries, courseId, heir);
    return { places, diagrams };
  }, PATIENT);
  runtime().live.recheckUsers([userId]);
  for (const { id } of diagrams) runtime().live.recheckDiagram(id);
  for (const { courseId } of places) announceChange(courseId, []);
}
