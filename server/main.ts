import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import type { Logger } from "pino";
import { createSetupLink } from "./auth/setup";
import { seedDemo } from "./classroom/sample-course";
import { createDatabase } from "./database/client";
import { type Postgres, startEmbeddedPostgres } from "./database/embedded";
import { startThrowawayPostgres } from "./database/embedded/throwaway";
import { migrate } from "./database/migrate";
import { createPool } from "./database/pool";
import { sessionSecret } from "./database/session-secret";
import { withSubmitRoute } from "./entry/submit-route";
import { startGrader } from "./grading/grader";
import { FrontDoor } from "./http/front-door";
import { startSite } from "./http/site";
import type { Lifetime } from "./lifetime";
import { startLiveHub } from "./live/hub";
import { OperatorError } from "./operator-error";
import { packageRoot } from "./paths";
import { type Runtime, setRuntime } from "./runtime";
import type { Configuration } from "./settings";

export interface Surroundings {
  readonly development: boolean;
  readonly lifetime: Lifetime;
  readonly log: Logger;
}

/** Starts everything, leaving with `lifetime` the way to stop each part. */
export async function startServer(configuration: Configuration, surroundings: Surroundings): Promise<void> {
  const { development, lifetime, log } = surroundings;
  const { demo, publicUrl, trustProxy, redisUrl, campusSignIn, metricsToken } = configuration;

  const door = new FrontDoor({ development, metricsToken });
  const port = await door.listen(configuration.port, configuration.host);
  lifetime.onStop(() => door.close());

  const postgres = await openPostgres(configuration, log);
  lifetime.onStop(() => postgres.stop());
  for (const name of await migrate(postgres.url)) say(`Applied migration ${name}.`);
  const pool = createPool(postgres.url, configuration.poolSize, log);
  lifetime.onStop(() => pool.end());

  if (!development) await buildSite(lifetime.stopping);
  say("Starting the web server...");
  const site = await startSite(port, development);
  lifetime.onStop(() => site.close());

  // The hub and the grader need the rest of the runtime in order to start, so they join it last.
  const secret = configuration.secret ?? (await sessionSecret(postgres.url));
  const settings = { secret, demo, publicUrl, trustProxy, redisUrl, campusSignIn };
  const parts = { settings, pool, database: createDatabase(pool), log } as Runtime;
  setRuntime(parts);
  const live = await startLiveHub(door.server);
  Object.assign(parts, { live });
  lifetime.onStop(() => live.close());
  const grader = startGrader();
  Object.assign(parts, { grader });
  lifetime.onStop(() => grader.close());
  if (demo) await seedDemo();
  const setupLink = demo ? null : await createSetupLink();

  door.open(withSubmitRoute(site));
  lifetime.onStop(() => door.drain());
  const addresses = publicUrl ? [publicUrl] : addressesOf(configuration.host, port);
  say(`\nPowerset is ready at ${addresses.join("\n                 and ")}`);
  if (demo) say("This is a demo: nothing in it is kept.");
  if (setupLink) say(`Create the administrator with this one-time link:\n  ${addresses[0]}${setupLink}`);
  say("Press Ctrl-C to stop.\n");
}

function say(line: string): void {
  console.log(line);
}

async function openPostgres({ demo, databaseUrl, dataFolder }: Configuration, log: Logger): Promise<Postgres> {
  if (databaseUrl) {
    say("Connecting to the PostgreSQL of DATABASE_URL...");
    return { url: databaseUrl, stop: async () => {} };
  }
  say(demo ? "Starting a throwaway PostgreSQL..." : `Starting PostgreSQL, with its data in ${dataFolder}...`);
  return demo ? startThrowawayPostgres(log) : startEmbeddedPostgres(dataFolder, log);
}

/** A checkout builds whatever has changed. An installed package comes built, and has no build script. */
async function buildSite(signal: AbortSignal): Promise<void> {
  const script = join(packageRoot, "scripts", "build.js");
  if (!existsSync(script)) return;
  const [status] = await once(spawn(process.execPath, [script], { stdio: "inherit", signal }), "exit");
  if (status !== 0) throw new OperatorError("The build failed; its messages are above.");
}

function addressesOf(host: string, port: number): string[] {
  const onNetwork = Object.values(networkInterfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => address);
  const hosts = ["0.0.0.0", "::"].includes(host) ? ["127.0.0.1", ...onNetwork] : [host];
  return hosts.map((name) => `http://${name.includes(":") ? `[${name}]` : name}:${port}`);
}
