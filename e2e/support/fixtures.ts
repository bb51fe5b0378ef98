import { AxeBuilder } from "@axe-core/playwright";
import {
  type BrowserContext,
  type BrowserContextOptions,
  test as base,
  expect,
  type Page,
  type TestInfo,
} from "@playwright/test";
import type { SessionOwner } from "@/server/auth/token";
import { Seed } from "./seed";
import { DEVELOPMENT, type ServerOptions, TestServer } from "./server";

export { expect };

const START_MILLISECONDS = 180_000;

interface Fixtures {
  /** Set for a file with `test.use({ serverOptions: { demo: true } })`. */
  serverOptions: ServerOptions;
  /** Fresh for each spec file, and shared by its tests. It is also the `baseURL`. */
  server: TestServer;
  /** Starts a further server, for this test alone. */
  startServer: (options?: ServerOptions) => Promise<TestServer>;
  seed: Seed;
  /** A page in a browser context of its own: signed in as the user, or as nobody. */
  pageFor: (user: SessionOwner | null, options?: BrowserContextOptions) => Promise<Page>;
}

interface WorkerFixtures {
  current: { key: string; server: TestServer | null };
}

/** For tests that start all their own servers. */
export const bareTest = base.extend<Pick<Fixtures, "startServer">>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  startServer: async ({}, use, testInfo) => {
    const starts: Promise<TestServer>[] = [];
    await use((options) => {
      const start = TestServer.start(options);
      starts.unshift(start);
      return start;
    });
    for (const start of starts) {
      const server = await start.catch(() => null);
      if (server) await attachLog(server, testInfo);
      await server?.dispose();
    }
  },
});

export const test = bareTest.extend<Omit<Fixtures, "startServer">, WorkerFixtures>({
  serverOptions: [{}, { option: true }],
  current: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const current: WorkerFixtures["current"] = { key: "", server: null };
      await use(current);
      await current.server?.dispose();
    },
    { scope: "worker" },
  ],
  server: [
    async ({ current, serverOptions }, use, testInfo) => {
      const key = JSON.stringify([testInfo.file, serverOptions]);
      if (current.key !== key || !current.server) {
        await current.server?.dispose();
        current.server = null;
        current.server = await TestServer.start(serverOptions);
        current.key = key;
      }
      await use(current.server);
      await attachLog(current.server, testInfo);
    },
    { timeout: START_MILLISECONDS },
  ],
  baseURL: ({ server }, use) => use(server.url),
  seed: ({ server }, use) => use(new Seed(server)),
  pageFor: async ({ browser, server, seed }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (user, options) => {
      const context = await browser.newContext({ baseURL: server.url, ...options });
      contexts.push(context);
      if (user) await context.addCookies([{ ...(await seed.cookie(user)), url: server.url, httpOnly: true }]);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

/** Fails with each breach of WCAG 2.2 AA that axe finds on the page as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  // Colours measured in the middle of a fade are neither the old ones nor the new.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(({ playState, effect }) => playState !== "running" || effect?.getComputedTiming().endTime === Infinity),
  );
  const axe = new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]);
  const { violations } = await (DEVELOPMENT ? axe.exclude("nextjs-portal") : axe).analyze();
  const breaches = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(breaches).toEqual([]);
}

async function attachLog(server: TestServer, testInfo: TestInfo): Promise<void> {
  if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach("server log", { body: server.log });
}
