import { randomUUID } from "node:crypto";
import { builtActions, builtPaths, fillPattern } from "./guards/build";
import { type Caller, callAction, callPage, callRoute, LET_IN, REFUSED } from "./guards/client";
import { callerOf, type Scene, seedScene } from "./guards/scene";
import { expect, test } from "./support/fixtures";

const FAILURE = /^status 5|could not finish|^\d+$/;

let scene: Scene;
test.beforeEach(async ({ server }) => {
  scene = await seedScene(server);
});

test("no address makes a page or a route fail", async () => {
  const caller = callerOf(scene, "instructor");
  const parts = ["a%00b", "%E0%A4%A", "%ED%A0%80", "__proto__".repeat(300)];
  const query = ["problem", "token", "search", "page", "next", "format", "for", "mistakes", "epsilon"];
  const failures: string[] = [];
  for (const [kind, call] of [
    ["page", callPage],
    ["route", callRoute],
  ] as const) {
    for (const pattern of builtPaths(kind)) {
      const real = pattern.replace(/\[(\w+)\]/g, (_, name) => Reflect.get(scene, name) ?? "any");
      const addresses = [
        ...(pattern.includes("[") ? parts.map((part) => fillPattern(pattern, part)) : []),
        `${real}?${query.map((name) => `${name}=%00&${name}=-1`).join("&")}`,
      ];
      const answers = await Promise.all(addresses.map((address) => call(caller, address)));
      failures.push(
        ...answers.flatMap(({ outcome }, at) =>
          FAILURE.test(outcome) ? `${addresses[at].slice(0, 80)}: ${outcome}` : [],
        ),
      );
    }
  }
  expect(failures).toEqual([]);
});

test("every action answers nonsense with what is wrong", async () => {
  const caller = callerOf(scene, "instructor");
  const ids = [
    "courseId",
    "assignmentId",
    "enrollmentId",
    "workspaceId",
    "problemId",
    "userId",
    "id",
    "token",
    "title",
  ];
  const inputs = [null, "text", [1], Object.fromEntries(ids.map((name) => [name, "a\0\ud800"]))];
  for (const { name } of builtActions()) {
    for (const { outcome } of await Promise.all(inputs.map((input) => callAction(caller, name, input)))) {
      expect(outcome, name).not.toMatch(FAILURE);
      expect(outcome, name).not.toBe(LET_IN);
    }
  }
});

test("a body that is not a submission gets a 400 that names the cause", async () => {
  const post = async (body: object | string): Promise<string> =>
    (await callRoute(callerOf(scene, "member"), `/api/workspaces/${scene.workspaceId}/submissions`, body)).outcome;
  const { answer } = await scene.database.submission.findUniqueOrThrow({ where: { id: scene.submissionId } });
  const changed = (fields: object): object => ({ requestId: "one-press", answer: { ...Object(answer), ...fields } });
  expect(await post("{")).toMatch(/^status 400.*not JSON/);
  expect(await post("[".repeat(100_000) + "]".repeat(100_000))).toMatch(/^status 400.*expected object/);
  expect(await post({ requestId: "\0", answer })).toMatch(/^status 400.*requestId/);
  expect(await post(changed({ fields: [{ key: "k", text: "\0" }] }))).toMatch(/^status 400.*cannot be stored/);
  expect(await post(changed({ start: "missing" }))).toMatch(/^status 400.*does not have/);
});

test("another course's id gets the same words as one that does not exist", async () => {
  const caller: Caller = callerOf(scene, "otherInstructor");
  const calls = [
    [scene.courseId, (id: string) => callRoute(caller, `/api/courses/${id}/grades`)],
    [scene.assignmentId, (id: string) => callRoute(caller, `/api/assignments/${id}/export`)],
    [scene.workspaceId, (id: string) => callRoute(caller, `/api/workspaces/${id}/submissions`)],
    [scene.submissionId, (id: string) => callRoute(caller, `/api/submissions/${id}`)],
    [scene.places.member, (enrollmentId: string) => callAction(caller, "drop", { enrollmentId })],
  ] as const;
  for (const [id, call] of calls) {
    const [foreign, missing] = [await call(id), await call(randomUUID())];
    expect(foreign).toEqual({ ...missing, outcome: REFUSED });
  }
});
