import { worked } from "../support/assignments";
import { PASSWORD } from "../support/seed";
import {
  type Actor,
  ADMINISTRATOR,
  EVERYONE,
  GROUP_AND_STAFF,
  INSTRUCTOR,
  MEMBER,
  NOBODY,
  SECRET,
  SIGNED_IN,
  STAFF,
} from "./cast";
import { callRoute, callSignIn } from "./client";
import { addressOf } from "./pages";
import type { Expectations, Row } from "./row";
import type { Scene } from "./scene";

interface RouteExpectations extends Expectations {
  readonly at?: (scene: Scene) => string;
  /** Makes it a POST. */
  readonly body?: object;
}

function route(
  pattern: string,
  allowed: readonly Actor[],
  shows: Expectations["shows"],
  more: RouteExpectations = {},
): Row {
  const { at = (scene) => addressOf(pattern, scene), body, ...rest } = more;
  const entry = `${body ? "POST" : "GET"} ${pattern}`;
  return {
    entry,
    allowed,
    shows,
    writes: Boolean(body),
    call: (caller, scene) => callRoute(caller, at(scene), body),
    ...rest,
  };
}

function signIn(when: string, allowed: readonly Actor[], password: string, provider?: string): Row {
  const call: Row["call"] = (caller, { users }, actor) =>
    callSignIn(caller, actor === "stranger" ? "nobody" : (users[actor].email ?? ""), password, provider);
  return { entry: `POST ${AUTH}`, when, allowed, writes: false, call };
}

const AUTH = "/api/auth/[...nextauth]";
const SUBMISSIONS = "/api/workspaces/[workspaceId]/submissions";

export const ROUTES: Row[] = [
  route("/healthz", EVERYONE, "ok"),
  route("/metrics", NOBODY, [], { when: "without its token" }),
  route("/socket.io/", EVERYONE, "sid", { at: () => "/socket.io/?EIO=4&transport=polling" }),
  route("/icon.svg", EVERYONE, "<svg"),

  route(AUTH, SIGNED_IN, "expires", { at: () => "/api/auth/session", refusal: /^\{\}$/ }),
  signIn("their own password", SIGNED_IN, PASSWORD),
  signIn("a wrong password", NOBODY, "not the password"),
  signIn("the demo's one click", NOBODY, "", "demo"),

  route(
    "/api/accounts/[userId]/export",
    ADMINISTRATOR,
    [SECRET.work, SECRET.course, SECRET.assignment, SECRET.freeDiagram],
    {
      at: (s) => `/api/accounts/${s.users.member.id}/export`,
    },
  ),
  route("/api/assignments/[assignmentId]/export", INSTRUCTOR, SECRET.key),
  route("/api/courses/[courseId]/grades", STAFF, SECRET.roster),
  route("/api/submissions/[submissionId]", GROUP_AND_STAFF, SECRET.work),
  route(SUBMISSIONS, GROUP_AND_STAFF, SECRET.work),
  route(SUBMISSIONS, MEMBER, '"defects":[]', {
    body: { requestId: "one-press", answer: worked("two-branches.right") },
  }),
];
