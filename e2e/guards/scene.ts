import { randomUUID } from "node:crypto";
import type { Diagram } from "@/lib/diagram/types.ts";
import { blankProblem, gradeAnswer, nfaToDfaProblem, type ProblemSpec } from "@/lib/exercises/index.ts";
import { draftLink } from "@/server/auth/links";
import type { Database } from "@/server/database/client";
import type { Course, Role, User } from "@/server/database/generated/client";
import { toJson } from "@/server/database/json";
import { seedAssignment, worked } from "../support/assignments";
import { Seed } from "../support/seed";
import type { TestServer } from "../support/server";
import { type Actor, SECRET } from "./cast";
import { type Caller, cookieOf } from "./client";

type Account = Exclude<Actor, "stranger"> | "bystander";

const NFA = nfaToDfaProblem(worked("two-branches"));
const HIDDEN_KEY: ProblemSpec = {
  ...blankProblem("described-language"),
  description: "Any word.",
  key: { use: "machine", expression: "", machine: noted(SECRET.key, worked("two-branches")) },
};

function noted(text: string, diagram: Diagram = worked("two-branches.one-wrong-cell")): Diagram {
  return { ...diagram, notes: [{ id: "note", text, x: 0, y: 0 }] };
}

/** A group's canvas with an edit, a message and a wrong attempt that counts for `credited`. */
async function seedWork(database: Database, problemId: string, groupId: string, text: string, credited: string[]) {
  const answer = noted(text);
  const grade = gradeAnswer(NFA, answer, { partialCredit: false });
  const { id: diagramId } = await database.diagram.create({
    data: {
      snapshot: toJson(answer),
      head: 1,
      batches: { create: { seq: 1, batchId: randomUUID(), edits: [], createdAt: new Date(0) } },
      chat: { create: { text } },
    },
  });
  const { id: workspaceId } = await database.workspace.create({ data: { problemId, groupId, diagramId } });
  const { id: submissionId } = await database.submission.create({
    data: {
      workspaceId,
      requestId: randomUUID(),
      answer: toJson(answer),
      submittedAt: new Date(),
      awaitingGrade: false,
      grade: toJson(grade),
      verdict: grade.verdict,
      score: grade.score,
      mistakeKey: grade.mistakeKey,
      credits: { create: credited.map((enrollmentId) => ({ enrollmentId })) },
    },
  });
  return { diagramId, workspaceId, submissionId, mistakeKey: grade.mistakeKey };
}

async function seedLink(database: Database, fields: Parameters<typeof draftLink>[0]) {
  const { row, path } = draftLink(fields);
  return { id: (await database.accessLink.create({ data: row })).id, token: path.split("=")[1] };
}

/** One course in the middle of a term, a second one beside it, and everyone who might knock. */
export async function seedScene(server: TestServer) {
  const { database } = server;
  const seed = new Seed(server);
  const joinCode = (): string => randomUUID().slice(0, 8).toUpperCase();
  const newCourse = (name: string): Promise<Course> =>
    database.course.create({ data: { name, timeZone: "UTC", joinCode: joinCode() } });
  const [course, otherCourse, openCourse] = await Promise.all(
    [SECRET.course, "Other course", "Open course"].map(newCourse),
  );
  const courseId = course.id;

  const users: Record<Account, User> = {
    outsider: await seed.user("Sample Student 1"),
    otherInstructor: await seed.user("Sample Instructor 2", { canTeach: true }),
    administrator: await seed.user("Sample Administrator", { isAdmin: true, canTeach: true }),
    dropped: await seed.user("Sample Student 2"),
    classmate: await seed.user("Sample Student 3"),
    member: await seed.user("Sample Student 4"),
    bystander: await seed.user("Sample Student 5", { email: `${SECRET.roster}-${joinCode()}@example.edu` }),
    assistant: await seed.user("Sample Assistant"),
    instructor: await seed.user("Sample Instructor 1", { canTeach: true }),
  };
  const enroll = async (account: Account, role: Role = "student", where = course): Promise<string> =>
    (await seed.enroll(where, users[account], role)).id;
  const waiting = { courseId, role: "student", name: "Sample Student 6", onRoster: true } as const;
  const places = {
    outsider: await enroll("outsider", "student", otherCourse),
    otherInstructor: await enroll("otherInstructor", "instructor", otherCourse),
    dropped: await enroll("dropped"),
    classmate: await enroll("classmate"),
    member: await enroll("member"),
    bystander: await enroll("bystander"),
    assistant: await enroll("assistant", "assistant"),
    instructor: await enroll("instructor", "instructor"),
    waiting: (await database.enrollment.create({ data: waiting })).id,
  };
  await database.enrollment.update({ where: { id: places.dropped }, data: { droppedAt: new Date() } });
  const groupId = await seed.group(course, [users.member], "Group 1");
  await seed.group(course, [users.classmate], "Group 2");
  const otherGroupId = await seed.group(otherCourse, [users.outsider]);

  const rules = { title: SECRET.assignment, groupWork: true, dueAt: new Date("2099-01-01") };
  const assignment = await seedAssignment(server, course, rules, [NFA, HIDDEN_KEY]);
  const problemId = assignment.problems[0].id;
  const otherAssignment = await seedAssignment(server, otherCourse);
  const [viewToken, editToken] = [randomUUID(), randomUUID()];
  const freeDiagram = await database.diagram.create({
    data: {
      ownerId: users.member.id,
      title: SECRET.freeDiagram,
      snapshot: toJson(noted(SECRET.freeDiagram)),
      shareLinks: {
        create: [
          { token: viewToken, canEdit: false },
          { token: editToken, canEdit: true },
        ],
      },
    },
  });

  const cookies = new Map<string, string>();
  for (const [account, user] of Object.entries(users)) cookies.set(account, await cookieOf(seed, user));

  return {
    url: server.url,
    database,
    users,
    places,
    courseId,
    groupId,
    assignmentId: assignment.id,
    problemId,
    ...(await seedWork(database, problemId, groupId, SECRET.work, [places.member, places.dropped])),
    draftId: (await seedAssignment(server, course, { title: SECRET.draft, publishedAt: null })).id,
    unopenedId: (await seedAssignment(server, course, { title: SECRET.draft, opensAt: new Date("2099-01-01") })).id,
    free: { id: freeDiagram.id, viewToken, editToken },
    /** The course of `outsider` and `otherInstructor`. */
    other: {
      courseId: otherCourse.id,
      groupId: otherGroupId,
      assignmentId: otherAssignment.id,
      ...(await seedWork(database, otherAssignment.problems[0].id, otherGroupId, SECRET.otherWork, [places.outsider])),
      invitation: await seedLink(database, { purpose: "invite", courseId: otherCourse.id, role: "assistant" }),
    },
    /** Ways into a course that nobody is in yet. */
    open: {
      joinCode: openCourse.joinCode,
      invitation: await seedLink(database, { purpose: "invite", courseId: openCourse.id, role: "assistant" }),
    },
    joinCode: course.joinCode,
    invitation: await seedLink(database, { purpose: "invite", courseId, role: "assistant" }),
    reset: await seedLink(database, { purpose: "reset", userId: users.bystander.id }),
    setup: await seedLink(database, { purpose: "setup" }),
    cookies,
  };
}

export type Scene = Awaited<ReturnType<typeof seedScene>>;

export function callerOf({ url, cookies }: Scene, actor: Actor): Caller {
  return { url, cookie: cookies.get(actor) ?? "" };
}
