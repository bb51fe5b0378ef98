import type { BrowserContext, Page } from "@playwright/test";
import type { Postgres } from "@/server/database/embedded";
import { startThrowawayPostgres } from "@/server/database/embedded/throwaway";
import { createLog } from "@/server/log";
import { expectSaved } from "./support/assignments";
import { Blockade } from "./support/blockade";
import { Cluster, MISSING_PROGRAMS } from "./support/cluster";
import { bareTest, expect } from "./support/fixtures";
import { GradingTrap, TRAPPED } from "./support/grading-trap";
import type { TestServer } from "./support/server";
import { signIn } from "./support/sign-in";
import { expectAllWell, seedTeam, Teammate } from "./support/team";

const METRICS_TOKEN = "a token that only this test knows";

interface Fixtures {
  postgres: Postgres;
  cluster: Cluster;
  newPage: () => Promise<Page>;
}

const test = bareTest.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  postgres: async ({}, use) => {
    const postgres = await startThrowawayPostgres(createLog("silent"));
    await use(postgres);
    await postgres.stop();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  cluster: async ({}, use) => {
    const cluster = await Cluster.plan();
    await use(cluster);
    await cluster.dispose();
  },
  newPage: async ({ browser, cluster }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext({ baseURL: cluster.url, ignoreHTTPSErrors: true });
      contexts.push(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

if (MISSING_PROGRAMS.length > 0 && !process.env.CI) {
  const reason = `Skipping the test of several servers. Not installed: ${MISSING_PROGRAMS.join(", ")}.`;
  console.warn(reason);
  test.skip(true, reason);
}

async function socketsOn({ url }: TestServer): Promise<number> {
  const response = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
  return Number((await response.text()).match(/^powerset_websockets (\d+)$/m)?.[1]);
}

/** Reconnects the only two open tabs until nginx has put them on different servers. */
async function separate(servers: readonly TestServer[], tabs: readonly Teammate[]): Promise<void> {
  while ((await Promise.all(servers.map(socketsOn))).join() !== "1,1") {
    for (const { page } of tabs) await page.context().setOffline(true);
    for (const tab of tabs) await tab.expectOffline();
    // nginx takes the servers in turn, and the same number of requests could lead to the same one for ever.
    for (const { page } of tabs) {
      if (Math.random() < 0.5) await page.request.get("/healthz");
      await page.context().setOffline(false);
      await expectSaved(page);
    }
  }
}

/** Cursors travel through Redis alone. */
async function expectCursorShared(mover: Teammate, watcher: Teammate): Promise<void> {
  const cursor = watcher.page.locator(`[data-peer-cursor="${mover.user.name}"]`);
  await expect(cursor).toBeVisible();
  const before = await cursor.boundingBox();
  await expect(async () => {
    const { x, y } = await mover.spot(0.2 + Math.random() * 0.6, 0.8);
    await mover.page.mouse.move(x, y);
    expect(await cursor.boundingBox()).not.toEqual(before);
  }).toPass({ timeout: 60_000 });
}

test("two servers behind nginx act as one, and outlive each other and Redis", async ({
  postgres,
  cluster,
  startServer,
  newPage,
}) => {
  test.setTimeout(300_000);
  await Promise.all([cluster.startRedis(), cluster.startNginx()]);
  const pages = await Promise.all([newPage(), newPage()]);

  const servers = await test.step("they start together on an empty database, while a page waits", async () => {
    await pages[0].goto("/sign-in");
    await expect(pages[0].getByText("Powerset is restarting")).toBeVisible();
    const env = {
      ...TRAPPED,
      DATABASE_URL: postgres.url,
      REDIS_URL: `redis://127.0.0.1:${cluster.ports.redis}`,
      POWERSET_URL: cluster.url,
      POWERSET_TRUST_PROXY: "1",
      POWERSET_METRICS_TOKEN: METRICS_TOKEN,
    };
    const { first, second } = cluster.ports;
    const started = await Promise.all([first, second].map((port) => startServer({ port, env })));
    expect(started.filter(({ log }) => log.includes("Applied migration"))).toHaveLength(1);
    await expect(pages[0].getByLabel("Email or username")).toBeVisible();
    return started;
  });
  const team = await seedTeam(servers[0]);
  const pair = pages.map((page, place) => new Teammate(page, team, place));
  const [one, two] = pair;

  await test.step("students sign in over TLS", async () => {
    const { request } = one.page;
    await expect(async () => {
      const answers = await Promise.all([1, 2, 3, 4].map(() => request.get("/healthz")));
      expect(answers.map((answer) => answer.status())).toEqual([200, 200, 200, 200]);
    }).toPass();
    await Promise.all(pair.map(({ page, user }) => signIn(page, cluster.url, user.email)));
    expect(await one.page.context().cookies()).toContainEqual(
      expect.objectContaining({ name: expect.stringMatching(/^__Host-powerset/), secure: true, httpOnly: true }),
    );
    expect((await request.get("/account")).headers()).toHaveProperty("strict-transport-security");
    const plain = await request.get(`http://127.0.0.1:${cluster.ports.http}/account`, { maxRedirects: 0 });
    expect(plain.headers().location).toBe("https://127.0.0.1/account");
    const metrics = await request.get("/metrics", { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
    expect(metrics.status()).toBe(404);
  });

  await test.step("teammates on different servers converge, and each submission is graded once", async () => {
    await Promise.all(pair.map((teammate) => teammate.open()));
    await separate(servers, pair);
    await Promise.all(pair.map((teammate) => teammate.edit()));
    await expectAllWell(servers[0], pair);
    for (const teammate of pair) await teammate.submit();
    await expectAllWell(servers[0], pair);
    await expectCursorShared(one, two);
  });

  await test.step("Redis dies in the middle of an edit and a submission", async () => {
    const blockade = await Blockade.raise(servers[0]);
    await one.submit();
    await blockade.expectBothStopped();
    await cluster.killRedis();
    await blockade.lift();
    await two.edit();
    await expect(one.state(two.stateName)).toBeVisible();
    await expect(two.state(one.stateName)).toBeVisible();
    await expect(() => one.expectStoredAndGraded(servers[0])).toPass({ timeout: 60_000 });
    await cluster.startRedis();
    await expectAllWell(servers[0], pair);
    await expectCursorShared(two, one);
  });

  await test.step("a server dies with a grade in hand, and the other takes over its work and its student", async () => {
    const traps = servers.map((server) => new GradingTrap(server));
    for (const trap of traps) trap.hold();
    await one.submit();
    await expect.poll(() => traps.some(({ isSprung }) => isSprung)).toBe(true);
    await expectSaved(one.page);
    const [doomed, survivor] = traps[0].isSprung ? servers : servers.toReversed();
    const blockade = await Blockade.raise(survivor);
    await one.edit();
    await two.submit();
    await blockade.expectBothStopped();
    await doomed.kill();
    await blockade.lift();
    for (const trap of traps) trap.release();
    await expectAllWell(survivor, pair);
    await doomed.start();
  });

  await test.step("where WebSockets are blocked, polling gets through", async () => {
    await one.page.addInitScript(() => {
      window.WebSocket = new Proxy(WebSocket, {
        construct: (Real) => new Real(`wss://${location.host}/metrics`),
      });
    });
    const polled = one.page.waitForResponse(/transport=polling.*sid=/);
    await one.open();
    expect((await polled).status()).toBe(200);
    await Promise.all(pair.map((teammate) => teammate.edit()));
    await expectAllWell(servers[0], pair);
  });

  await test.step("a student who is dropped is shut out on both servers", async () => {
    await one.page.close();
    const otherDevice = new Teammate(await newPage(), team, 1);
    const instructor = await newPage();
    await Promise.all([
      signIn(otherDevice.page, cluster.url, two.user.email),
      signIn(instructor, cluster.url, team.instructor.email),
    ]);
    await separate(servers, [two, await otherDevice.open()]);

    await instructor.goto(`/courses/${team.course.id}/people`);
    // A click that comes before the page's script does nothing.
    await expect(async () => {
      await instructor.getByRole("button", { name: `Actions for ${two.user.name}` }).click();
      await instructor.getByRole("menuitem", { name: "Drop" }).click({ timeout: 2_000 });
    }).toPass();
    await instructor.getByRole("button", { name: "Drop", exact: true }).click();
    for (const tab of [two, otherDevice]) await expect(tab.surface).toBeHidden();
    const cookie = (await two.page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
    for (const { url } of servers) {
      const response = await fetch(`${url}/api/workspaces/${team.workspaceId}/submissions`, { headers: { cookie } });
      expect(response.status).toBe(404);
    }
  });
});
