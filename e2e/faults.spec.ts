import { setTimeout as delay } from "node:timers/promises";
import { withConnection } from "@/server/database/pool";
import { Relay } from "@/server/testing/relay";
import { expectSaved, pressSubmit, resultOn } from "./support/assignments";
import { Blockade } from "./support/blockade";
import { test as base, expect } from "./support/fixtures";
import { GradingTrap, TRAPPED } from "./support/grading-trap";
import { expectAllWell, seedTeam, type Team, Teammate } from "./support/team";

const SUBMISSIONS = "**/api/workspaces/*/submissions";

const test = base.extend<{ team: Team; pair: Teammate[]; trap: GradingTrap }>({
  team: async ({ server }, use) => use(await seedTeam(server)),
  pair: async ({ team, pageFor }, use) => {
    const opening = team.students.map(async (user, place) => new Teammate(await pageFor(user), team, place).open());
    await use(await Promise.all(opening));
  },
  trap: async ({ server }, use) => {
    const trap = new GradingTrap(server);
    await use(trap);
    trap.release();
  },
});

/** Opens the page again, with each submission on its socket changed or dropped. */
async function meddleWithSubmits(teammate: Teammate, change: (message: string) => string | null): Promise<void> {
  await teammate.page.routeWebSocket(/socket\.io/, (browser) => {
    const server = browser.connectToServer();
    browser.onMessage((message) => {
      const passed = /^42\d+\["submit"/.test(String(message)) ? change(String(message)) : message;
      if (passed !== null) server.send(passed);
    });
  });
  await teammate.open();
}

test.use({ serverOptions: { env: TRAPPED } });

test("kill -9 in the middle of an edit, a submission and a grade", async ({ server, pair, trap }) => {
  const [one, two] = pair;
  trap.hold();
  await one.submit();
  await expect(one.page.getByText("Handed in. Grading…")).toBeVisible();
  await expect.poll(() => trap.isSprung).toBe(true);
  await expectSaved(one.page);

  const blockade = await Blockade.raise(server);
  await two.submit();
  await blockade.expectBothStopped();
  await server.kill();
  await blockade.lift();
  trap.release();

  // PostgreSQL finishes the edit, of which nobody hears, and rolls the submission back.
  await expect.poll(() => two.storedEdits(server)).toEqual(two.edits);
  const where = { workspaceId: one.team.workspaceId };
  expect(await server.database.submission.findMany({ where })).toMatchObject([
    { submittedById: one.user.id, awaitingGrade: true, leasedUntil: expect.any(Date) },
  ]);
  await two.expectNotHandedIn();
  for (const teammate of pair) {
    await teammate.edit();
    await teammate.expectOffline();
  }

  await server.start();
  await expectAllWell(server, pair);
});

test("PostgreSQL goes down in the middle of an edit, a submission and a grade", async ({
  server,
  team,
  pair,
  trap,
  pageFor,
}) => {
  const [one, two] = pair;
  const instructor = await pageFor(team.instructor);
  const tile = instructor.getByRole("listitem", { name: "Group 1" });
  // This keeps its refresh due, so that none is half done as the database goes.
  await instructor.route("/healthz", (route) => route.abort());
  await instructor.goto(`${team.path}/room`);
  trap.hold();
  await one.submit();
  await expect.poll(() => trap.isSprung).toBe(true);
  await expectSaved(one.page);
  await expect(tile).toContainText(one.stateName);

  const blockade = await Blockade.raise(server);
  await two.submit();
  await blockade.expectBothStopped();
  const { pid, postgresPid } = server;
  const restartDatabase = await blockade.takeDatabaseDown();
  try {
    trap.release();
    await test.step("nothing claims to be saved, handed in or graded", async () => {
      await one.edit();
      for (const teammate of pair) await teammate.expectOffline();
      await two.expectNotHandedIn();
      await expect.poll(() => server.log).toContain("grading failed and will be retried");
      await expect(resultOn(one.page)).toContainText("Grading…");
      await expect(one.state(two.stateName)).toBeHidden();
      await expect(two.state(one.stateName)).toBeHidden();
    });

    await test.step("a page that refreshes itself stays, and one that is reloaded waits", async () => {
      const refused = instructor.waitForResponse((response) => response.status() === 503);
      await instructor.unroute("/healthz");
      await refused;
      await one.page.reload();
      await expect(one.page.getByText("This page could not be loaded")).toBeVisible();
      await expect(tile).toBeVisible();
    });
  } finally {
    restartDatabase();
  }

  await expectAllWell(server, pair);
  await expect(tile).toContainText(two.stateName);
  await expect(tile).toContainText("Done");
  expect(server.pid).toBe(pid);
  expect(server.postgresPid).not.toBe(postgresPid);
});

test("grading workers die in the middle of their jobs", async ({ server, pair, trap }) => {
  const [one, two] = pair;
  // On two cores that is more deaths than there are threads.
  for (let death = 0; death < 3; death++) {
    trap.hold();
    await one.submit();
    await expect.poll(() => trap.isSprung).toBe(true);
    await two.edit();
    trap.killHeld();
    await expectAllWell(server, pair);
    expect(trap.hasKilled).toBe(true);
  }
  expect(server.log.match(/is tried once more/g)).toHaveLength(3);
});

test("a submission whose answer is lost counts once, and so do two presses in an outage", async ({ server, pair }) => {
  const [one, two] = pair;
  let isCutOff = true;
  let tries = 0;
  // With its number taken off, the first one's request is carried out and not answered.
  await meddleWithSubmits(one, (message) => message.replace(/^42\d+/, "42"));
  await meddleWithSubmits(two, () => null);
  await one.page.route(SUBMISSIONS, async (route) => {
    if (route.request().method() !== "POST" || !isCutOff) return route.continue();
    await route.fetch();
    tries++;
    await route.abort("connectionreset");
  });
  await two.page.route(SUBMISSIONS, (route) =>
    route.request().method() === "POST" && isCutOff ? route.abort("connectionrefused") : route.continue(),
  );

  await one.edit();
  await expect(two.state(one.stateName)).toBeVisible();
  for (const teammate of [two, one]) {
    await pressSubmit(teammate.page);
    await teammate.expectNotHandedIn();
  }
  one.submissions.push(one.stateName);
  // Three tries take longer than the time within which two presses are one anyway.
  await expect.poll(() => tries, { intervals: [100] }).toBeGreaterThanOrEqual(3);
  isCutOff = false;
  await expectAllWell(server, pair);
});

test("a submission takes the socket, and goes round it when it is not answered", async ({ server, pair }) => {
  const [one, two] = pair;
  await one.page.route(SUBMISSIONS, (route) => route.abort());
  await meddleWithSubmits(two, () => null);
  for (const teammate of pair) {
    await teammate.submit();
    await expectAllWell(server, pair);
  }
});

test("a connection that stalls without closing is replaced", async ({ server, team, pageFor }) => {
  const relay = await Relay.start(server.port);
  try {
    const student = new Teammate(await pageFor(team.students[0]), team, 0);
    await student.page.clock.install();
    await student.open(`http://127.0.0.1:${relay.port}`);
    relay.stall();
    await student.edit();
    await expect(student.saveMark).not.toHaveAttribute("data-save", "saved");
    expect(await student.storedEdits(server)).toEqual([]);
    // The wait for an answer, which is far less than Socket.IO takes to notice.
    await student.page.clock.fastForward(10_000);
    await expectSaved(student.page);
    await expectAllWell(server, [student]);
  } finally {
    relay.close();
  }
});

test("a server that is told to stop first stores the submission that it has in hand", async ({ server, pair }) => {
  const [one] = pair;
  const isUp = () =>
    fetch(`${server.url}/healthz`).then(
      ({ ok }) => ok,
      () => false,
    );
  await one.page.route(SUBMISSIONS, (route) => route.abort());
  const { stopped } = await withConnection(server.databaseUrl, async (client) => {
    // This holds it before its transaction, which the closing pool would wait for in any case.
    await client.query(`BEGIN; LOCK TABLE "Extension"`);
    await one.submit();
    await expectSaved(one.page);
    await expect
      .poll(async () => (await client.query("SELECT FROM pg_locks WHERE NOT granted")).rowCount)
      .toBeGreaterThan(0);
    const stopped = server.stop();
    await expect.poll(isUp).toBe(false);
    // Time for a server that does not wait to close its pool.
    await delay(1_000);
    return { stopped };
  });
  await stopped;
  await server.start();
  expect(await server.database.submission.count({ where: { workspaceId: one.team.workspaceId } })).toBe(1);
  // The receipt may be lost with the connection, and then the page asks again.
  await one.page.unroute(SUBMISSIONS);
  await expectAllWell(server, pair);
});
