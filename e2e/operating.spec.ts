import { statSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "@/server/database/embedded/throwaway";
import { powerset } from "./support/command";
import { expect, test } from "./support/fixtures";
import { PASSWORD } from "./support/seed";
import { signIn } from "./support/sign-in";

test("a backup of a running server moves a course to a new data folder", async ({
  server,
  seed,
  startServer,
  page,
}) => {
  const { instructor } = await seed.course(1);
  const file = join(server.dataFolder, "moved.backup.gz");
  expect(await powerset(["backup", file, "--data", server.dataFolder])).toMatchObject({ status: 0 });
  expect(statSync(file).mode & 0o077).toBe(0);
  expect((await powerset(["backup", file, "--data", server.dataFolder])).output).toContain("already exists");
  expect((await powerset(["restore", file, "--data", server.dataFolder])).output).toContain("already running");

  const folder = temporaryFolder("powerset-test-");
  expect(await powerset(["restore", file, "--data", folder])).toMatchObject({ status: 0 });
  const moved = await startServer({ dataFolder: folder });
  await signIn(page, moved.url, instructor.email);
  await page.goto(moved.url);
  await expect(page.getByText("Theory of Computation").first()).toBeVisible();
});

test("a locked-out administrator gets back in from the command line", async ({ server, seed, page }) => {
  const { email } = await seed.user("Sample Administrator", { isAdmin: true, passwordHash: null });
  const { output } = await powerset(["admin", "--json", "--data", server.dataFolder, "--port", String(server.port)]);
  await page.goto(JSON.parse(output).link);
  await page.getByLabel("New password", { exact: true }).fill(PASSWORD);
  await page.keyboard.press("Enter");
  await page.waitForURL((url) => !url.searchParams.has("token"));
  await page.context().clearCookies();
  await signIn(page, server.url, email);
});

test("behind a trusted TLS proxy, cookies are secure and addresses are the public ones", async ({
  server,
  startServer,
}) => {
  const headers = { "x-forwarded-proto": "https", "x-forwarded-host": "automata.example.edu" };
  const proxied = await startServer({ env: { DATABASE_URL: server.databaseUrl, POWERSET_TRUST_PROXY: "1" } });
  const trusting = await fetch(`${proxied.url}/api/auth/providers`, { headers });
  expect(await trusting.text()).toContain("https://automata.example.edu/api/auth/");
  expect(trusting.headers.get("strict-transport-security")).toContain("max-age");
  expect((await fetch(`${proxied.url}/api/auth/csrf`, { headers })).headers.get("set-cookie")).toContain("Secure");

  const direct = await fetch(`${server.url}/api/auth/providers`, { headers });
  expect(await direct.text()).toContain(`${server.url}/api/auth/`);
  expect((await fetch(`${server.url}/api/auth/csrf`, { headers })).headers.get("set-cookie")).not.toContain("Secure");
});
