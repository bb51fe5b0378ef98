import { once } from "node:events";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { request as send } from "node:http";
import { join } from "node:path";
import { temporaryFolder } from "@/server/database/embedded/throwaway";
import { powerset } from "./support/command";
import { expect, bareTest as test } from "./support/fixtures";
import { Seed } from "./support/seed";
import type { TestServer } from "./support/server";
import { signIn } from "./support/sign-in";

const health = async (server: TestServer): Promise<number> => (await fetch(`${server.url}/healthz`)).status;

const pidFile = (server: TestServer): string => join(server.dataFolder, "postgres", "postmaster.pid");

test("data and sessions outlive Ctrl-C, kill -9 and the death of PostgreSQL", async ({ startServer, page }) => {
  // A second loopback address stands in for a network one, where the system has it.
  const server = await startServer({ host: process.platform === "linux" ? "127.0.0.2" : "127.0.0.1" });
  const user = await new Seed(server).user("Sample Student 1");
  await signIn(page, server.url, user.email);
  const signedIn = async (): Promise<number> =>
    (await page.request.get(`${server.url}/account`, { maxRedirects: 0, maxRetries: 2 })).status();

  await test.step("its secrets are private and its writes are durable", async () => {
    for (const name of ["database-password", "postgres", "postgres.log"]) {
      expect(statSync(join(server.dataFolder, name)).mode & 0o077, name).toBe(0);
    }
    const { rows } = await server.pool.query(
      "SELECT current_setting('fsync') AS fsync, current_setting('synchronous_commit') AS commit",
    );
    expect(rows).toEqual([{ fsync: "on", commit: "on" }]);
  });

  await test.step("a busy port and a second start are explained, and harm nothing", async () => {
    const address = ["--host", new URL(server.url).hostname, "--port", String(server.port)];
    expect(await powerset(["serve", ...address, "--data", join(server.dataFolder, "other")])).toEqual({
      status: 2,
      output: expect.stringContaining(`Port ${server.port} is already in use`),
    });
    expect(await powerset(["serve", "--port", "0", "--data", server.dataFolder])).toEqual({
      status: 2,
      output: expect.stringContaining("already running on the data in"),
    });
    expect(await health(server)).toBe(200);
  });

  await test.step("a dead PostgreSQL is started again", async () => {
    process.kill(server.postgresPid, "SIGKILL");
    await expect.poll(() => server.log).toContain("PostgreSQL is running again");
    await expect.poll(() => health(server)).toBe(200);
    expect(await signedIn()).toBe(200);
  });

  await test.step("a start after kill -9 just works", async () => {
    const orphan = server.postgresPid;
    await server.kill();
    await server.start();
    expect(server.postgresPid).not.toBe(orphan);
    expect(await signedIn()).toBe(200);
  });

  await test.step("Ctrl-C finishes the request under way, then stops everything", async () => {
    const headers = { "content-length": 2, "content-type": "application/json", expect: "100-continue" };
    const slow = send(`${server.url}/api/auth/signout`, { method: "POST", headers, agent: false });
    await once(slow, "continue");
    const stopped = server.stop("SIGINT");
    await expect.poll(() => health(server)).toBe(503);
    const [response] = await once(slow.end("{}"), "response");
    expect(response.resume().statusCode).toBe(302);
    expect(await stopped).toBe(0);
    expect(existsSync(pidFile(server))).toBe(false);
  });
});

test("with DATABASE_URL it uses that server, says when it is down, and refuses newer data", async ({ startServer }) => {
  const owner = await startServer();
  const env = { DATABASE_URL: owner.databaseUrl };
  const guest = await startServer({ env });
  const { name, value } = await new Seed(owner).cookie(await new Seed(owner).user("Sample Student 1"));
  const account = await fetch(`${guest.url}/account`, { headers: { cookie: `${name}=${value}` } });
  expect(await account.text()).toContain("Sample Student 1");
  expect(readdirSync(guest.dataFolder)).toEqual([]);

  await owner.pool.query("INSERT INTO _migrations (name, checksum) VALUES ('9999_future', '')");
  expect(await powerset(["serve", "--port", "0"], env)).toEqual({
    status: 2,
    output: expect.stringContaining("newer version of Powerset"),
  });

  await owner.stop();
  expect(await health(guest)).toBe(503);
  const refused = await powerset(["serve", "--port", "0"], env);
  expect(refused).toEqual({ status: 2, output: expect.stringContaining("Cannot connect to PostgreSQL") });
  expect(refused.output).not.toContain(new URL(env.DATABASE_URL).password);
});

test("a data folder that cannot be reached is explained", async () => {
  // Private, so out of reach of the account that PostgreSQL gets under root.
  const folder = temporaryFolder("powerset-test-");
  const isRoot = process.getuid?.() === 0;
  const { status, output } = await powerset([
    "serve",
    "--port",
    "0",
    "--data",
    join(isRoot ? folder : "/", "no-entry"),
  ]);
  rmSync(folder, { recursive: true });
  expect(status).toBe(2);
  expect(output).toContain(isRoot ? `has no permission to enter ${folder}.` : "Cannot use the data folder");
});

test("the demo keeps to this computer and to data of its own, which it throws away", async ({ startServer }) => {
  const demo = await startServer({ demo: true, env: { DATABASE_URL: "postgresql://127.0.0.1:0/never-used" } });
  expect(await (await fetch(`${demo.url}/sign-in`)).text()).toContain("Sample Instructor");
  expect(demo.log).not.toContain("/setup");
  const [renamed] = await once(send(demo.url, { headers: { host: "other.example.edu" } }).end(), "response");
  expect(renamed.resume().statusCode).toBe(403);
  await demo.stop("SIGINT");
  expect(readdirSync(demo.dataFolder).filter((name) => name.startsWith("powerset-"))).toEqual([]);
});
