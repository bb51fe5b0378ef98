import type { Page } from "@playwright/test";
import { sketch } from "@/lib/automata/testing.ts";
import { place } from "@/lib/diagram/layout.ts";
import type { Diagram } from "@/lib/diagram/types.ts";
import { blankProblem, nfaToDfaProblem, type ProblemSpec } from "@/lib/exercises/index.ts";
import { FEEDBACK_LEVELS, type FeedbackLevel } from "@/lib/grading/feedback.ts";
import { pressSubmit, resultOn, seedAssignment, worked } from "./support/assignments";
import { expect, test } from "./support/fixtures";
import { importMachine } from "./support/import-machine";

/** Over symbols that turn up in no id or hash, so that a word can be searched for. */
function inCyrillic(machine: Diagram): Diagram {
  const transitions = machine.transitions.map((arrow) => ({ ...arrow, read: arrow.read === "a" ? "ж" : "ю" }));
  return { ...machine, alphabet: ["ж", "ю"], transitions };
}

const KEY = { machine: place(sketch(["hidden-state ж hidden-state"], ["hidden-state"])), expression: "ж*ж*ж*" };

const PROBLEMS: ProblemSpec[] = [
  nfaToDfaProblem(inCyrillic(worked("two-branches"))),
  { ...blankProblem("described-language"), description: "Any word.", key: { ...KEY, use: "machine" } },
  { ...blankProblem("grammar-to-type-3"), grammar: "S -> SS | ж | ε", key: { ...KEY, use: "expression" } },
];

/** What each level adds. Quotes are escaped in a page's own data, and bare in JSON. */
const RELEASED_AT: [FeedbackLevel, RegExp][] = [
  ["verdict", /incorrect|Not correct/],
  ["verdict", /score\\*": ?0\.\d/],
  ["verdict", /points\\*": ?[78]/i],
  ["verdict", /One edit would make it right/],
  ["counterexample", /юю/],
  ["location", /A move that the NFA cannot make/],
  ["location", /arrows\\*": ?\[\s*\{/],
  ["repair", /should go to q3/],
  ["repair", /the NFA reaches/],
];

/** The key, and the model answer to the first problem. */
const NEVER_RELEASED = [/hidden-state/, /ж\*ж\*/, /\{q1,q3\}/];

/** All that the server sends, but for the scripts, styles and fonts that are the same for everyone. */
function overhear(page: Page): { bodies: string[]; frames: string[] } {
  const heard = { bodies: [] as string[], frames: [] as string[] };
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => heard.frames.push(payload.toString())));
  page.on("response", async (response) => {
    // A body is gone once the page has moved on, which is why each address is also asked for again below.
    if (!response.url().includes("/_next/")) heard.bodies.push(await response.text().catch(() => ""));
  });
  return heard;
}

for (const level of FEEDBACK_LEVELS) {
  test(`at level ${level}, no page, payload or socket message holds a key or more feedback`, async ({
    server,
    seed,
    pageFor,
  }) => {
    const { course, students } = await seed.course(1);
    const rules = { feedbackLevel: level, partialCredit: true, dueAt: new Date("2099-01-01") };
    const { id, problems } = await seedAssignment(server, course, rules, PROBLEMS);
    const page = await pageFor(students[0]);
    const { bodies, frames } = overhear(page);

    await page.goto(`/assignments/${id}`);
    await expect.poll(() => frames.length).toBeGreaterThan(0);
    await importMachine(page, inCyrillic(worked("two-branches.one-wrong-cell")));
    await pressSubmit(page);
    await expect(resultOn(page)).toContainText(level === "none" ? "once the assignment closes" : "Not correct");
    bodies.push(await page.content());
    for (const problem of [2, 3]) {
      await page.goto(`/assignments/${id}?problem=${problem}`);
      await expect(page.getByRole("region", { name: "Problem", exact: true })).toBeVisible();
    }

    const submission = await server.database.submission.findFirstOrThrow({
      where: { workspace: { problemId: problems[0].id } },
    });
    const staffPages = ["edit", "results"].map((name) => `/assignments/${id}/${name}`);
    for (const address of [
      "/",
      `/courses/${course.id}`,
      ...[1, 2, 3].map((problem) => `/assignments/${id}?problem=${problem}`),
      `/work/${submission.workspaceId}`,
      `/api/workspaces/${submission.workspaceId}/submissions`,
      `/api/submissions/${submission.id}`,
      `/api/accounts/${students[0].id}/export`,
      `/api/assignments/${id}/export`,
      ...staffPages,
    ]) {
      bodies.push(await (await page.request.get(address)).text());
    }

    const heard = [...bodies, ...frames].join("\n");
    const isReleased = ([first]: (typeof RELEASED_AT)[number]): boolean =>
      FEEDBACK_LEVELS.indexOf(first) <= FEEDBACK_LEVELS.indexOf(level);
    expect(RELEASED_AT.filter(([, pattern]) => pattern.test(heard))).toEqual(RELEASED_AT.filter(isReleased));
    expect(NEVER_RELEASED.filter((pattern) => pattern.test(heard))).toEqual([]);
  });
}
