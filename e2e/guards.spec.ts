/**
 * Tries every way into the production build as everyone in guards/cast.ts. A new page, route, action or socket event
 * fails the first test until it has a row in one of the tables imported here.
 */
import { SUBMIT_PATH } from "@/server/entry/submit-route";
import { SOCKET_EVENTS } from "@/server/live/events";
import { ACCOUNT_ACTIONS } from "./guards/account-actions";
import { ASSIGNMENT_ACTIONS } from "./guards/assignment-actions";
import { builtActions, builtPaths, fillPattern, frontDoorPaths } from "./guards/build";
import { type Actor, EVERYONE, secretsKeptFrom } from "./guards/cast";
import { LET_IN, methodsOf, REFUSED } from "./guards/client";
import { EVENTS } from "./guards/events";
import { PAGES } from "./guards/pages";
import { PEOPLE_ACTIONS } from "./guards/people-actions";
import { ROUTES } from "./guards/routes";
import type { Row } from "./guards/row";
import { callerOf, type Scene, seedScene } from "./guards/scene";
import { StoredData } from "./guards/stored-data";
import { expect, test } from "./support/fixtures";

const OVER_HTTP = {
  page: PAGES,
  route: ROUTES,
  "action on accounts": ACCOUNT_ACTIONS,
  "action on people": PEOPLE_ACTIONS,
  "action on assignments": ASSIGNMENT_ACTIONS,
};

test.use({ serverOptions: { env: { POWERSET_METRICS_TOKEN: "a-token-for-this-test-0123456789abcdef" } } });

test("the table names every entry point of the build, and no other", async ({ server }) => {
  const actions = builtActions().map(({ name }) => `action ${name}`);
  const built = [
    ...builtPaths("page").map((path) => `page ${path}`),
    ...frontDoorPaths().map((path) => `GET ${path}`),
    `POST ${SUBMIT_PATH}`,
    ...actions,
    ...Object.keys(SOCKET_EVENTS).map((name) => `event ${name}`),
  ];
  for (const path of builtPaths("route")) {
    const methods = await methodsOf({ url: server.url, cookie: "" }, fillPattern(path, "any"));
    built.push(...methods.map((method) => `${method} ${path}`));
  }
  const listed = new Set([...Object.values(OVER_HTTP).flat(), ...EVENTS].map(({ entry }) => entry));
  // Compared as lists, so that two actions of one name cannot share a row.
  expect([...listed].sort()).toEqual(built.sort());
});

/** What is wrong with how the row's entry point treats these callers, who all come at once. */
async function faultsOf(row: Row, actors: readonly Actor[], scene: Scene, data: StoredData): Promise<string[]> {
  const isAllowed = row.allowed.includes(actors[0]);
  const shown = isAllowed ? [row.shows ?? []].flat() : [];
  await row.arrange?.(scene);
  const before = await data.digest();
  const answers = await Promise.all(actors.map((actor) => row.call(callerOf(scene, actor), scene, actor)));
  await expect.poll(() => scene.database.submission.count({ where: { awaitingGrade: true } })).toBe(0);

  const faults = answers.flatMap(({ outcome, text }, at) => {
    const isRefused = outcome === REFUSED || (row.refusal !== undefined && saysNo(row.refusal, outcome, text));
    const leaked = secretsKeptFrom(actors[at]).filter((secret) => text.includes(secret) && !shown.includes(secret));
    return [
      ...((isAllowed ? outcome === LET_IN && !isRefused : isRefused) ? [] : [`got: ${outcome}`]),
      ...shown.filter((wanted) => !text.includes(wanted)).map((wanted) => `was not sent "${wanted}"`),
      ...leaked.map((secret) => `was sent "${secret}"`),
    ].map((fault) => `${actors[at]} ${fault}`);
  });
  const hasChanged = (await data.digest()) !== before;
  const shouldChange = isAllowed && (row.writes ?? hasChanged);
  if (hasChanged !== shouldChange) faults.push(`${actors.join(", ")} changed ${hasChanged ? "data" : "nothing"}`);
  return faults.map((fault) => `${row.entry}${row.when ? ` (${row.when})` : ""}: ${fault}`);
}

/** Some pages say no in their text, and an answer that is no success says it in its outcome. */
function saysNo(words: string | RegExp, outcome: string, text: string): boolean {
  const said = outcome === LET_IN ? text : outcome;
  return typeof words === "string" ? said.includes(words) : words.test(said);
}

/** All who must be refused come together. Those who write come one by one, since the first may use the input up. */
function turnsOf({ allowed, writes }: Row): (readonly Actor[])[] {
  const refused = EVERYONE.filter((actor) => !allowed.includes(actor));
  return [refused, ...(writes ? allowed.map((actor) => [actor]) : [allowed])].filter((turn) => turn.length > 0);
}

for (const [kind, rows] of Object.entries(OVER_HTTP)) {
  test(`each ${kind} lets in those it should, and nobody else`, async ({ server }) => {
    const empty = await StoredData.keep(server.pool, "empty");
    const scene = await seedScene(server);
    const data = await StoredData.keep(server.pool, "scene");
    const faults: string[] = [];
    for (const row of rows) {
      for (const actors of turnsOf(row)) {
        await data.restore();
        faults.push(...(await faultsOf(row, actors, scene, data)));
      }
    }
    await empty.restore();
    expect(faults).toEqual([]);
  });
}

// Nothing is put back here, because the server holds open diagrams in memory.
test("each socket event lets in those it should, and nobody else", async ({ server }) => {
  const scene = await seedScene(server);
  const data = await StoredData.keep(server.pool, "scene");
  const faults: string[] = [];
  for (const row of EVENTS) {
    for (const actors of turnsOf(row)) faults.push(...(await faultsOf(row, actors, scene, data)));
  }
  expect(faults).toEqual([]);
});
