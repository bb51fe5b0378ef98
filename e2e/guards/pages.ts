import {
  type Actor,
  ADMINISTRATOR,
  COURSE,
  EVERYONE,
  INSTRUCTOR,
  MEMBER,
  NOBODY,
  SECRET,
  SIGNED_IN,
  STAFF,
  TEACHERS,
} from "./cast";
import { callPage } from "./client";
import type { Expectations, Row } from "./row";
import type { Scene } from "./scene";

interface PageExpectations extends Expectations {
  /** By default, the pattern with each `[name]` filled in from the scene. */
  readonly at?: (scene: Scene) => string;
}

export function addressOf(pattern: string, scene: Scene): string {
  return pattern.replace(/\[(\w+)\]/g, (_, name) => Reflect.get(scene, name));
}

function page(
  pattern: string,
  allowed: readonly Actor[],
  shows: Expectations["shows"],
  more: PageExpectations = {},
): Row {
  const { at = (scene) => addressOf(pattern, scene), ...rest } = more;
  return { entry: `page ${pattern}`, allowed, shows, call: (caller, scene) => callPage(caller, at(scene)), ...rest };
}

export const noAdministrator = ({ database }: Scene): Promise<unknown> =>
  database.user.updateMany({ data: { isAdmin: false } });

const DEAD_LINK = { refusal: "This link" };
const ASSIGNMENT = "/assignments/[assignmentId]";
const STUDENT = `${ASSIGNMENT}/students/[enrollmentId]`;

export const PAGES: Row[] = [
  page("/", EVERYONE, "Powerset"),
  page("/workbench", EVERYONE, "Workbench"),
  page("/practice", EVERYONE, "Practice"),
  page("/sign-in", ["stranger"], "Email or username", {
    at: () => "/sign-in?next=/account",
    refusal: "sent to /account",
  }),
  page("/account", SIGNED_IN, "You sign in as"),
  page("/admin", ADMINISTRATOR, [SECRET.roster, SECRET.course]),
  page("/setup", EVERYONE, "Create administrator", {
    at: (s) => `/setup?token=${s.setup.token}`,
    arrange: noAdministrator,
  }),
  page("/setup", NOBODY, [], { when: "once set up", at: (s) => `/setup?token=${s.setup.token}`, ...DEAD_LINK }),
  page("/join", EVERYONE, "Enter the code"),
  page("/join/[code]", EVERYONE, "Open course", { at: (s) => `/join/${s.open.joinCode}` }),
  page("/join/[code]", NOBODY, [], {
    when: "a wrong code",
    at: () => "/join/WRONG",
    refusal: "No course has that code",
  }),
  page("/link", EVERYONE, "Open course", { at: (s) => `/link?token=${s.open.invitation.token}` }),
  page("/link", NOBODY, [], {
    when: "a link's id for its token",
    at: (s) => `/link?token=${s.invitation.id}`,
    ...DEAD_LINK,
  }),

  page("/diagrams", SIGNED_IN, "Your own machines"),
  page("/diagrams/[diagramId]", MEMBER, SECRET.freeDiagram, { at: (s) => `/diagrams/${s.free.id}` }),
  page("/diagrams/[diagramId]", NOBODY, [], { when: "an assignment's canvas" }),
  page(
    "/shared/[token]",
    EVERYONE.filter((actor) => actor !== "member"),
    SECRET.freeDiagram,
    {
      at: (s) => `/shared/${s.free.viewToken}`,
      // Its owner is sent on to their own page.
      refusal: "sent to /diagrams/",
    },
  ),
  page("/shared/[token]", NOBODY, [], { when: "an id for a token", at: (s) => `/shared/${s.free.id}`, ...DEAD_LINK }),

  page("/courses/new", TEACHERS, "Course name", { refusal: "has to let you teach" }),
  page("/courses/[courseId]", COURSE, SECRET.assignment),
  page("/courses/[courseId]/groups", COURSE, "Group "),
  page("/courses/[courseId]/gradebook", STAFF, "Sample Student 4"),
  page("/courses/[courseId]/people", STAFF, SECRET.roster),
  page("/courses/[courseId]/settings", INSTRUCTOR, "Time zone"),

  page(ASSIGNMENT, COURSE, SECRET.assignment),
  page(ASSIGNMENT, COURSE, "Any word.", {
    when: "a hidden key",
    at: (s) => `/assignments/${s.assignmentId}?problem=2`,
  }),
  page(ASSIGNMENT, STAFF, SECRET.draft, { when: "a draft", at: (s) => `/assignments/${s.draftId}` }),
  page(ASSIGNMENT, STAFF, SECRET.draft, { when: "not open yet", at: (s) => `/assignments/${s.unopenedId}` }),
  page(`${ASSIGNMENT}/edit`, INSTRUCTOR, SECRET.key),
  page(`${ASSIGNMENT}/extensions`, STAFF, SECRET.roster),
  page(`${ASSIGNMENT}/insight`, STAFF, SECRET.work),
  page(`${ASSIGNMENT}/results`, STAFF, SECRET.work),
  page(`${ASSIGNMENT}/room`, STAFF, "Group 2"),
  page(STUDENT, STAFF, SECRET.work, { at: (s) => `/assignments/${s.assignmentId}/students/${s.places.member}` }),
  page(STUDENT, NOBODY, [], {
    when: "a student of another course",
    at: (s) => `/assignments/${s.assignmentId}/students/${s.places.outsider}`,
  }),
  page("/work/[workspaceId]", STAFF, SECRET.work),
];
