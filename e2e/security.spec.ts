import { request as send } from "node:http";
import { jobOf, machineSource } from "@/lib/workbench/job.ts";
import { linkTo } from "@/lib/workbench/link.ts";
import { builtActions } from "./guards/build";
import { callAction, callRoute, connect, LET_IN } from "./guards/client";
import { callerOf, seedScene } from "./guards/scene";
import { worked } from "./support/assignments";
import { CanvasDriver } from "./support/canvas";
import { expect, expectAccessible, test } from "./support/fixtures";

const METRICS_TOKEN = "a-token-for-this-test-0123456789abcdef";

test.use({ serverOptions: { env: { POWERSET_METRICS_TOKEN: METRICS_TOKEN, POWERSET_LOG_LEVEL: "debug" } } });

test("pages run under the content security policy, which stops inline script", async ({ seed, pageFor }) => {
  const page = await pageFor(await seed.user("Sample Student 1"));
  await page.addInitScript(() => {
    const blocked: string[] = [];
    Object.assign(window, { blocked });
    document.addEventListener("securitypolicyviolation", (event) => blocked.push(event.blockedURI));
  });
  const blocked = (): Promise<string[]> => page.evaluate(() => Reflect.get(window, "blocked"));
  await page.goto("/no-such-page");
  // The menu opens only once the page's own scripts have run.
  await expect(async () => {
    await page.getByRole("button", { name: "Colours" }).click();
    await expect(page.getByRole("menu")).toBeVisible({ timeout: 1000 });
  }).toPass();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toBeHidden();
  await expectAccessible(page);
  expect(await blocked()).toEqual([]);

  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="alert(1)">'));
  await expect.poll(blocked).toEqual(["inline"]);
});

test("the editor, maths and the workbench need nothing that the policy forbids", async ({ server, pageFor }) => {
  const { users, assignmentId, free } = await seedScene(server);
  await server.database.assignment.update({
    where: { id: assignmentId },
    data: { instructions: "Draw $\\delta(q, a)$." },
  });
  const page = await pageFor(users.member);
  const blocked: string[] = [];
  await page.exposeFunction("report", (what: string) => blocked.push(what));
  await page.addInitScript(() =>
    document.addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
      Reflect.get(window, "report")(`${location.pathname}: ${violatedDirective} ${blockedURI}`),
    ),
  );
  for (const path of [`/assignments/${assignmentId}`, `/diagrams/${free.id}`]) {
    await page.goto(path);
    await new CanvasDriver(page).surface.click();
  }
  await page.goto(linkTo({ job: jobOf("subset", machineSource(worked("two-branches"))), step: 0, notation: null }));
  await expect(page.locator("[aria-busy=false]").getByText(/^Step 0 of/)).toBeVisible();
  expect(blocked).toEqual([]);
});

test("each response has its own nonce, and refuses to be framed", async ({ request }) => {
  const [first, second] = [await request.get("/no-such-page"), await request.get("/no-such-page")];
  expect(first.headers()["content-security-policy"]).toContain("frame-ancestors 'none'");
  expect(first.headers()["content-security-policy"]).not.toBe(second.headers()["content-security-policy"]);
  expect(first.headers()["x-content-type-options"]).toBe("nosniff");
});

test("a write from another origin is refused, whatever forwarded headers it brings", async ({ request, server }) => {
  const foreign: Record<string, string>[] = [
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { origin: "https://other.example.edu", "x-forwarded-host": "other.example.edu", "x-forwarded-proto": "https" },
  ];
  for (const headers of foreign) {
    expect((await request.post("/api/no-such-route", { headers })).status(), JSON.stringify(headers)).toBe(403);
  }
  expect((await request.post("/api/no-such-route", { headers: { origin: server.url } })).status()).toBe(404);
});

test("a signed-in browser on another site can neither write nor open a socket", async ({ server }) => {
  const scene = await seedScene(server);
  const member = callerOf(scene, "member");
  const path = `/api/workspaces/${scene.workspaceId}/submissions`;
  const submission = { requestId: "one-press", answer: worked("two-branches.right") };
  for (const origin of ["http://127.0.0.1:1", "null", `${server.url}.example.edu`]) {
    const foreign = { ...member, headers: { origin } };
    expect((await callRoute(foreign, path, submission)).text).toContain("a page outside");
    for (const transport of ["websocket", "polling"]) await expect(connect(foreign, transport)).rejects.toThrow();
  }
  for (const { name } of builtActions()) {
    expect((await callAction({ ...member, headers: { origin: "null" } }, name, {})).outcome).toMatch(/^status 403/);
  }
  expect(await server.database.submission.count({ where: { requestId: submission.requestId } })).toBe(0);

  expect((await callRoute(member, path, submission)).outcome).toBe(LET_IN);
  for (const transport of ["websocket", "polling"]) (await connect(member, transport)).disconnect();
  await expect.poll(() => server.database.submission.count({ where: { awaitingGrade: true } })).toBe(0);
});

test("an oversized body is refused, whether or not it declares its length", async ({ server }) => {
  const body = Buffer.alloc(7 * 1024 * 1024, "a");
  for (const length of [{ "content-length": body.length }, { "transfer-encoding": "chunked" }]) {
    const status = await new Promise((resolve, reject) => {
      const headers = { ...length, "content-type": "application/json" };
      send(`${server.url}/api/auth/callback/credentials`, { method: "POST", headers, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on("error", reject)
        .end(body);
    });
    expect(status).toBe(413);
  }
  expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
});

test("metrics need their token", async ({ request }) => {
  expect((await request.get("/metrics")).status()).toBe(401);
  expect((await request.get("/metrics", { headers: { authorization: "Bearer wrong" } })).status()).toBe(401);
  const metrics = await request.get("/metrics", { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
  expect(await metrics.text()).toContain("powerset_submissions_awaiting_grade 0");
});

test("the log holds no token, join code or password", async ({ request, server }) => {
  await request.get("/join/JOINCODE?token=LINKTOKEN");
  await expect.poll(() => server.log).toContain('"section":"/join"');
  for (const secret of ["JOINCODE", "LINKTOKEN", METRICS_TOKEN, new URL(server.databaseUrl).password]) {
    expect(server.log).not.toContain(secret);
  }
});
