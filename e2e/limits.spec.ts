/** Limits on size and rate, against a server and a command whose heap is capped, so that running out would end them. */
import { writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { newId } from "@/lib/diagram/ids.ts";
import { type Diagram, EMPTY_DIAGRAM } from "@/lib/diagram/types.ts";
import { blankProblem } from "@/lib/exercises/index.ts";
import { toJson } from "@/server/database/json";
import { FORM } from "./guards/assignment-actions";
import { SECRET } from "./guards/cast";
import { callAction, callEvent, callPage, callRoute, connect, LET_IN } from "./guards/client";
import { callerOf, type Scene, seedScene } from "./guards/scene";
import { StoredData } from "./guards/stored-data";
import { worked } from "./support/assignments";
import { powerset } from "./support/command";
import { bareTest, expect, test } from "./support/fixtures";

const CAPPED = { NODE_OPTIONS: "--max-old-space-size=256" };
const KEY = "examples/worked/two-branches.json";

test.use({ serverOptions: { env: CAPPED } });

function listOf<Item>(length: number, item: (at: number) => Item): Item[] {
  return Array.from({ length }, (_, at) => item(at));
}

const symbolAt = (at: number): string => String.fromCodePoint(0x4e00 + at);
const nthFromEnd = (n: number): string => `(a|b)*a${"(a|b)".repeat(n - 1)}`;
const nested = (depth: number): string => `${"(".repeat(depth)}a${")".repeat(depth)}`;

function drawing(stateCount: number, transitionCount = 0, name = "q"): Diagram {
  return {
    ...EMPTY_DIAGRAM,
    start: "0",
    states: listOf(stateCount, (at) => ({ id: `${at}`, name, x: (at % 25) * 90, y: Math.floor(at / 25) * 90 })),
    transitions: listOf(transitionCount, (at) => ({
      from: `${at % stateCount}`,
      read: symbolAt(Math.floor(at / stateCount)),
      to: "0",
    })),
  };
}

const OVER_A_LIMIT: [Diagram, string][] = [
  [drawing(501), "at most 500 states"],
  [drawing(400, 10_001), "at most 10,000 transitions"],
  [{ ...EMPTY_DIAGRAM, alphabet: listOf(257, symbolAt) }, "at most 256 symbols"],
  [drawing(1, 0, "q".repeat(101)), "at most 100 characters"],
];

async function submit(scene: Scene, answer: unknown): Promise<string> {
  const path = `/api/workspaces/${scene.workspaceId}/submissions`;
  return (await callRoute(callerOf(scene, "member"), path, { requestId: newId(), answer })).outcome;
}

test.describe("the server names the limit and harms nothing", () => {
  let scene: Scene;
  let data: StoredData;
  let before: string;

  test.beforeEach(async ({ server }) => {
    scene = await seedScene(server);
    data = await StoredData.keep(server.pool, "scene");
    before = await data.digest();
  });

  test.afterEach(async () => {
    expect(await data.digest()).toBe(before);
    expect((await callPage(callerOf(scene, "member"), `/assignments/${scene.assignmentId}`)).text).toContain(
      SECRET.work,
    );
  });

  test("for a diagram that is submitted, stored or drawn", async () => {
    const member = callerOf(scene, "member");
    const { diagramId } = scene;
    const socket = await connect(member);
    await callEvent(socket, "open", { diagramId, userId: scene.users.member.id, pending: [] });
    for (const [diagram, limit] of OVER_A_LIMIT) {
      expect(await submit(scene, diagram)).toContain(limit);
      expect((await callAction(member, "createDiagram", { diagram })).outcome).toContain(limit);
      const edits = [
        ...diagram.alphabet.map((symbol) => ({ kind: "add-symbol", symbol })),
        ...diagram.states.map((state) => ({ kind: "add-state", ...state })),
        ...diagram.transitions.map((transition) => ({ kind: "add-transition", ...transition })),
      ];
      expect((await callEvent(socket, "push", { diagramId, batches: [{ id: newId(), edits }] })).text).toContain(limit);
    }
    socket.disconnect();
  });

  test("for an upload, an expression and a construction", async () => {
    const instructor = callerOf(scene, "instructor");
    const file = { courseId: scene.courseId, text: " ".repeat(5 * 1024 * 1024 + 1) };
    expect((await callAction(instructor, "importAssignmentAction", file)).outcome).toContain("at most 5 MB");
    for (const [expression, limit] of [
      ["a".repeat(10_001), "10,000 characters"],
      [nested(201), "limit of 200"],
      [nthFromEnd(30), "100,000 states"],
    ]) {
      const key = { use: "expression", expression, machine: EMPTY_DIAGRAM };
      const spec = { ...blankProblem("described-language"), description: "A language.", key };
      const form = { ...FORM, problems: [{ points: 1, spec }] };
      const saving = { assignmentId: scene.draftId, form, version: null, publish: true };
      expect((await callAction(instructor, "saveAssignmentAction", saving)).outcome).toContain(limit);
    }
  });

  test("for a very long list", async () => {
    const member = callerOf(scene, "member");
    const { courseId, assignmentId } = scene;
    const longest = listOf(900_000, () => ({}));
    expect(await submit(scene, { ...EMPTY_DIAGRAM, states: longest })).toContain("at most 500 states");
    const list = longest.slice(0, 10_000);
    for (const [name, input, limit] of [
      ["checkRoster", { courseId, entries: longest }, "200,000 parts"],
      ["checkRoster", { courseId, entries: longest.slice(0, 199_000) }, "3000 students"],
      ["mergeStudents", { courseId, pairs: list }, "3000"],
      ["editGroup", { courseId, add: list, remove: [] }, "3000"],
      ["saveAssignmentAction", { assignmentId, form: { ...FORM, problems: list } }, "at most 30 problems"],
    ] as const) {
      expect((await callAction(member, name, input)).outcome).toContain(limit);
    }
  });

  // Normalizing this would take many minutes.
  test("for a pile of accents", async () => {
    const pile = `q${"\u0301".repeat(400_000)}${"\u0323".repeat(400_000)}`;
    const member = callerOf(scene, "member");
    const account = { name: pile, login: pile, password: pile };
    expect((await callAction(member, "signUpByCode", { token: "", account })).outcome).toContain("100 characters");
    const fromStranger = await callAction(callerOf(scene, "stranger"), "signUpByCode", { token: "", account });
    expect(fromStranger.outcome).toMatch(/^status 413.*256 KB/);
  });

  test("for an account that sends too much", async () => {
    const padded = { ...worked("two-branches.the-nfa-itself"), padding: " ".repeat(5 * 1024 * 1024) };
    const outcomes: string[] = [];
    for (let sent = 0; sent < 7; sent++) outcomes.push(await submit(scene, padded));
    expect(outcomes[0]).toBe(LET_IN);
    expect(outcomes[6]).toMatch(/^status 429.*30 MB/);
  });
});

test("staff pages leave a large drawing to the browser", async ({ server, pageFor }) => {
  const scene = await seedScene(server);
  const answer = toJson(drawing(100, 200, "large-one"));
  await server.database.submission.update({ where: { id: scene.submissionId }, data: { answer } });
  const results = `/assignments/${scene.assignmentId}/results`;
  for (const path of [results, `/assignments/${scene.assignmentId}/insight`]) {
    const { outcome, text } = await callPage(callerOf(scene, "assistant"), path);
    expect([outcome, text.includes("large-one"), text.includes('aria-label="Answer"')]).toEqual([LET_IN, true, false]);
  }
  const page = await pageFor(scene.users.assistant);
  await page.goto(results);
  await expect(page.locator('svg[aria-label="Answer"]')).toBeVisible();
});

bareTest("the command line names each of its limits, and goes on to the next input", async () => {
  const saved = (name: string, content: Uint8Array): string => {
    writeFileSync(bareTest.info().outputPath(name), content);
    return bareTest.info().outputPath(name);
  };
  const zipOf = (count: number, bytes: number): Uint8Array =>
    zipSync(Object.fromEntries(listOf(count, (at) => [`${at}.jff`, new Uint8Array(bytes)])), { level: 1 });
  const archives = [saved("many.zip", zipOf(2_001, 1)), saved("large.zip", zipOf(1, 100 * 1024 * 1024 + 1))];
  const expressions = ["a".repeat(10_001), nested(201), nthFromEnd(30)].map((text) => `re:${text}`);
  const right = "examples/worked/two-branches.right.json";
  const [graded, described] = await Promise.all([
    powerset(["grade", KEY, ...archives, right, "--json"], CAPPED),
    powerset(["info", ...expressions, KEY, "--json"], CAPPED),
  ]);
  expect(graded.output).toMatch(/2,000 files.*\n.*100 MB.*\n.*"verdict":"correct"/);
  expect(described.output).toMatch(/10,000.*\n.*limit of 200.*\n.*2,000,000 states.*\n.*"minimalStates"/);
  expect([graded.status, described.status]).toEqual([2, 2]);
});
